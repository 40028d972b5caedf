package dev.intermission.reliability.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The fraction failed at each age of failure, estimated from the units then at risk and with no assumed distribution. */
public final class PlottingPositions {
    public record Position(double age, double failed) {}

    private static final class Tally {
        double entered;
        double failed;
        double left;
    }

    private PlottingPositions() {}

    /**
     * The product-limit estimate with half a unit added to each count at risk, so that it never reaches 1, taken half-way
     * up each step. A failure known only to within a span stands at its middle. Where no unit was watched from new, the
     * fit supplies the fraction lost before the first was.
     */
    public static List<Position> of(List<Observation> observations, Candidate fit) {
        NavigableMap<Double, Tally> tallies = new TreeMap<>();
        for (Observation unit : observations) {
            if (unit.isInformative() && unit.roughAge() > unit.entryAge()) {
                tallies.computeIfAbsent(unit.entryAge(), age -> new Tally()).entered += (double) unit.count();
                Tally end = tallies.computeIfAbsent(unit.roughAge(), age -> new Tally());
                end.left += (double) unit.count();
                end.failed += unit.failed() ? (double) unit.count() : 0;
            }
        }
        List<Position> positions = new ArrayList<>();
        double hazard = tallies.isEmpty() ? 0 : fit.cumulativeHazard(tallies.firstKey());
        double atRisk = 0;
        for (Map.Entry<Double, Tally> at : tallies.entrySet()) {
            Tally tally = at.getValue();
            if (tally.failed > 0) {
                double before = -Math.expm1(-hazard);
                hazard -= Math.log1p(-tally.failed / (atRisk + 0.5));
                positions.add(new Position(at.getKey(), (before - Math.expm1(-hazard)) / 2));
            }
            atRisk += tally.entered - tally.left;
        }
        return positions;
    }
}
