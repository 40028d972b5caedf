package dev.intermission.web.console.breaks;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.PlanWords;
import dev.intermission.model.Asset;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Member;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a plan's tasks into lanes: by person, by bay and by asset. */
final class Lanes {
    private final List<Gantt.Bar> bars;
    private final Fleet fleet;
    private final double span;

    /** {@code fleet} says who and what is in when, and {@code span} how many hours are shown. */
    Lanes(List<Gantt.Bar> bars, Fleet fleet, double span) {
        this.bars = bars;
        this.fleet = fleet;
        this.span = span;
    }

    /** Those who have work. {@code link} gives the address of someone's job card. */
    List<Gantt.Lane> ofPeople(Set<String> contractors, Function<Member, @Nullable String> link) {
        Map<String, Crew> crew = fleet.crew().stream().collect(Collectors.toMap(Crew::id, entry -> entry));
        Map<Member, List<Gantt.Bar>> byPerson = new TreeMap<>(Member.ORDER);
        bars.forEach(bar -> bar.task()
                .people()
                .forEach(person -> byPerson.computeIfAbsent(person, first -> new ArrayList<>())
                        .add(bar)));
        List<Gantt.Lane> lanes = new ArrayList<>();
        byPerson.forEach((person, own) -> lanes.add(Gantt.Lane.of(
                Words.called(person),
                link.apply(person),
                contractors.contains(person.crew()) ? "contractor" : "",
                Stream.ofNullable(crew.get(person.crew()))
                        .flatMap(entry -> timeOff(entry, person.member()))
                        .toList(),
                own)));
        return lanes;
    }

    /** Every bay, used or not. */
    List<Gantt.Lane> ofBays() {
        Map<String, List<Gantt.Bar>> byBay = bars.stream().collect(Collectors.groupingBy(Gantt.Bar::bay));
        List<Gantt.Lane> lanes = new ArrayList<>();
        for (Bay bay : fleet.bays()) {
            for (int number = 1; number <= bay.count(); number++) {
                String name = PlanWords.bay(bay.id(), number);
                lanes.add(Gantt.Lane.of(name, null, "", timeTaken(bay, number), byBay.getOrDefault(name, List.of())));
            }
        }
        return lanes;
    }

    /** Those that have work come first, in the order of their departures. */
    List<Gantt.Lane> ofAssets(Function<Asset, String> stayInWords) {
        Map<String, List<Gantt.Bar>> byAsset =
                bars.stream().collect(Collectors.groupingBy(bar -> bar.task().asset()));
        return fleet.assets().stream()
                .sorted(Comparator.comparing((Asset asset) -> !byAsset.containsKey(asset.id()))
                        .thenComparingDouble(this::departure))
                .map(asset -> Gantt.Lane.of(
                        Words.assetName(asset.id()),
                        Links.to("asset", asset.id()),
                        stayInWords.apply(asset),
                        around(List.of(new Gantt.Period(asset.arrives(), departure(asset)))),
                        byAsset.getOrDefault(asset.id(), List.of())))
                .toList();
    }

    private double departure(Asset asset) {
        return requireNonNullElse(asset.leaves(), span);
    }

    private Stream<Gantt.Period> timeOff(Crew entry, int member) {
        List<Gantt.Period> shifts = requireNonNullElse(entry.shifts(), List.of(new Crew.Shift(0, span))).stream()
                .sorted(Comparator.comparingDouble(Crew.Shift::from))
                .map(shift -> new Gantt.Period(
                        shift.from(), Math.min(shift.until(), requireNonNullElse(entry.availableHours(), span))))
                .filter(shift -> shift.hours() > 0)
                .toList();
        return Stream.concat(
                around(shifts).stream(),
                entry.absences().stream()
                        .filter(absence -> absence.member() == member)
                        .map(absence -> new Gantt.Period(absence.from(), absence.until())));
    }

    private static List<Gantt.Period> timeTaken(Bay bay, int number) {
        return bay.taken().stream()
                .filter(taken -> taken.number() == number)
                .map(taken -> new Gantt.Period(taken.from(), taken.until()))
                .toList();
    }

    /** The hours that are left before, between and after periods that are in order. */
    private List<Gantt.Period> around(List<Gantt.Period> open) {
        return IntStream.rangeClosed(0, open.size())
                .mapToObj(i -> new Gantt.Period(
                        i == 0 ? 0 : open.get(i - 1).until(),
                        i == open.size() ? span : open.get(i).from()))
                .filter(period -> period.hours() > 0)
                .toList();
    }
}
