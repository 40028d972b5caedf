package dev.intermission.studies;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.Step;
import dev.intermission.format.FitPicture;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.InvalidInputException;
import dev.intermission.reliability.fitting.Family;
import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.reliability.fitting.Observation;
import dev.intermission.reliability.statistics.Interruption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits each component of an asset type to the histories of its assets. */
final class HistoryFit {
    private final AssetType type;
    private final Map<String, LifeRecord> records = new LinkedHashMap<>();
    private int assets;

    HistoryFit(AssetType type) {
        this.type = type;
        type.components().forEach(component -> records.put(component.id(), new LifeRecord(component)));
    }

    /** One asset's history, oldest first. {@code plannedMission} stands in where it shows no whole mission. */
    void add(List<Step> history, double plannedMission) {
        Interruption.check();
        assets++;
        double mission = usualMission(history).orElse(plannedMission);
        for (Step step : history) {
            double flown = flown(step);
            for (Step.Effect effect : step.components()) {
                LifeRecord record = records.get(effect.id());
                if (record != null) {
                    record.take(step.kind(), step.equals(history.get(0)), effect, mission, flown);
                }
            }
        }
        records.values().forEach(LifeRecord::endAsset);
    }

    int assets() {
        return assets;
    }

    Findings finish(@Nullable Family wanted, Function<Component, Optional<AgePolicy>> policies) {
        List<TypeFit.ComponentFit> fits = new ArrayList<>();
        Map<String, String> pictures = new HashMap<>();
        for (Component component : type.components()) {
            LifeRecord record = requireNonNull(records.get(component.id()));
            long failures =
                    record.observations().stream().filter(Observation::failed).count();
            try {
                LifetimeFit fit = LifetimeFit.of(record.observations(), wanted);
                pictures.put(
                        component.id(),
                        FitPicture.svg(
                                component.id() + " of " + type.id(), record.observations(), fit, component.lifetime()));
                fits.add(new TypeFit.ComponentFit(
                        component.id(),
                        component.lifetime(),
                        failures,
                        fit,
                        null,
                        record.notes(),
                        Advice.on(component, fit, record.observations(), policies.apply(component))
                                .orElse(null)));
            } catch (InvalidInputException e) {
                fits.add(new TypeFit.ComponentFit(
                        component.id(), component.lifetime(), failures, null, e.getMessage(), record.notes(), null));
            }
        }
        return new Findings(new TypeFit(type.id(), assets, fits), pictures);
    }

    /** The median use between reports. One that shows a new failure may have been cut short, and is not counted. */
    private static Optional<Double> usualMission(List<Step> history) {
        double[] lengths = history.stream()
                .filter(step -> step.kind() == Step.Kind.MISSION || step.kind() == Step.Kind.INSPECTION)
                .filter(step -> step.components().stream().allMatch(effect -> effect.status() == effect.statusBefore()))
                .skip(1)
                .mapToDouble(HistoryFit::flown)
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        return lengths.length == 0 ? Optional.empty() : Optional.of(lengths[(lengths.length - 1) / 2]);
    }

    /** What the meter added; else the least that a working component has aged, since one that earlier reports left out shows more. */
    private static double flown(Step step) {
        return step.meters().stream()
                .filter(meter -> meter.name().equals(ServiceReader.OWN_METER)
                        && meter.flags().isEmpty()
                        && meter.use() > 0)
                .mapToDouble(Step.MeterEffect::use)
                .findFirst()
                .orElseGet(() -> leastAgeing(step));
    }

    private static double leastAgeing(Step step) {
        return step.components().stream()
                .filter(effect -> effect.status() == ComponentState.Status.WORKING)
                .mapToDouble(effect -> effect.age() - effect.ageBefore())
                .filter(use -> use > 0)
                .min()
                .orElse(0);
    }
}
