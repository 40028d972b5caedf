package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.ProblemRules;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.store.Database;
import dev.intermission.work.Availabilities;
import dev.intermission.work.Availability;
import dev.intermission.work.WorkLog;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes down the fleet, as it stands and as far as a break may use it, as a problem. */
@Singleton
final class Snapshots {
    /** Time passes in these steps, so that a plan made moments late loses none, and a replan does not move every task. */
    private static final double STEP_HOURS = 0.25;

    private final Database database;
    private final Assets assets;
    private final AssetTypes types;
    private final Register register;
    private final Availabilities availabilities;
    private final WorkLog workLog;
    private final PlanArchive archive;
    private final Clock clock;

    Snapshots(
            Database database,
            Assets assets,
            AssetTypes types,
            Register register,
            Availabilities availabilities,
            WorkLog workLog,
            PlanArchive archive,
            Clock clock) {
        this.database = database;
        this.assets = assets;
        this.types = types;
        this.register = register;
        this.availabilities = availabilities;
        this.workLog = workLog;
        this.archive = archive;
        this.clock = clock;
    }

    Snapshot take(BreakView subject) {
        workLog.sweep();
        return database.exclusively(() -> assemble(subject));
    }

    private Snapshot assemble(BreakView subject) {
        Instant startsAt = subject.definition().startsAt();
        BreakTerms terms = subject.definition().terms();
        Availability available = availabilities.of(subject.id(), startsAt, terms.window());
        Set<String> underWay = available.assetsUnderWay();

        HeapGuard.requireRoomFor(assets.componentsInService(terms.assets(), terms.depot()));
        Map<String, TrackedAsset> chosen = new TreeMap<>();
        assets.inService(terms.assets(), terms.depot()).forEach(asset -> chosen.put(asset.id(), asset));
        Set<String> invited = Set.copyOf(chosen.keySet());
        assets.withIds(underWay).forEach(asset -> chosen.put(asset.id(), asset));
        List<String> elsewhere = chosen.keySet().stream()
                .filter(available.assetsBookedElsewhere()::contains)
                .toList();
        elsewhere.stream().filter(id -> !underWay.contains(id)).forEach(chosen::remove);
        Set<String> taken = available.assetsTaken();
        // An asset with work begun here always stays, since that work counts against the people and the budget.
        List<String> closed = underWay.stream()
                .filter(id -> !invited.contains(id) || taken.contains(id))
                .sorted()
                .toList();

        Map<String, AssetType> usedTypes = new TreeMap<>();
        chosen.values().forEach(asset -> usedTypes.computeIfAbsent(asset.type(), types::get));
        List<Part> parts = parts(usedTypes.values(), available);
        List<Crew> crew = crew(subject, available);
        Replacements replacements = new Replacements(parts, crew);
        List<Asset> states = chosen.values().stream()
                .map(asset -> replacements.require(asset, requireNonNull(usedTypes.get(asset.type()))))
                .toList();

        Problem problem = new Problem(
                List.copyOf(usedTypes.values()),
                parts,
                crew,
                available.started().isEmpty() ? states : beforeStartedWork(subject.id(), states, available.started()),
                available.limit(terms.window()),
                replan(subject, available, closed));
        ProblemRules.check(problem);
        Map<String, Instant> lastReports = new HashMap<>();
        chosen.forEach(
                (id, asset) -> Optional.ofNullable(asset.lastReportAt()).ifPresent(at -> lastReports.put(id, at)));
        List<String> stale = archive.staleBefore(subject, chosen.keySet());
        return new Snapshot(
                problem,
                new Caveats(stale, elsewhere, replacements.unmet(), replacements.warnings()),
                lastReports,
                available.apart());
    }

    private List<Part> parts(Collection<AssetType> usedTypes, Availability available) {
        Set<String> used = usedTypes.stream()
                .flatMap(type -> type.components().stream())
                .flatMap(component -> component.actions().stream())
                .map(Action::part)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return register.parts().stream()
                .filter(part -> used.contains(part.id()))
                .map(available::limit)
                .toList();
    }

    /** The break's crew. Anyone else who has begun work in it is listed too, as absent for new work. */
    private List<Crew> crew(BreakView subject, Availability available) {
        BreakTerms terms = subject.definition().terms();
        Map<String, Integer> working = available.membersAtWork();
        List<Crew> crew = new ArrayList<>();
        for (Crew entry : register.crew()) {
            boolean invited = (terms.crew() == null || terms.crew().contains(entry.id()))
                    && (terms.depot() == null
                            || entry.depot() == null
                            || terms.depot().equals(entry.depot()))
                    && !subject.declinedCrew().contains(entry.id());
            if (invited || working.containsKey(entry.id())) {
                int count = Math.max(entry.count(), working.getOrDefault(entry.id(), 0));
                Set<Integer> registeredAbsent = Set.copyOf(entry.absentMembers());
                crew.add(entry.withCount(count)
                        .withAbsentMembers(IntStream.rangeClosed(1, count)
                                .filter(member -> !invited
                                        || member > entry.count()
                                        || available.isAway(entry.id(), member)
                                        || registeredAbsent.contains(member))
                                .boxed()
                                .toList()));
            }
        }
        return crew;
    }

    /** A problem gives the states from before its started tasks, and those that are done have changed them since. */
    private List<Asset> beforeStartedWork(String breakId, List<Asset> now, List<Replan.Booking> started) {
        Set<List<String>> worked = started.stream()
                .map(task -> List.of(task.asset(), task.component()))
                .collect(Collectors.toSet());
        Map<List<String>, ComponentState> before = new HashMap<>();
        for (Asset asset : archive.problemInForce(breakId).assets()) {
            for (ComponentState state : asset.components()) {
                if (worked.contains(List.of(asset.id(), state.id()))) {
                    before.put(List.of(asset.id(), state.id()), state);
                }
            }
        }
        return now.stream()
                .map(asset -> asset.withComponents(asset.components().stream()
                        .map(state -> before.getOrDefault(List.of(asset.id(), state.id()), state))
                        .toList()))
                .toList();
    }

    private @Nullable Replan replan(BreakView subject, Availability available, List<String> closed) {
        double hours = Duration.between(subject.definition().startsAt(), clock.instant())
                        .toMillis()
                / 3.6e6;
        double elapsed = Math.max(0, Math.floor(hours / STEP_HOURS) * STEP_HOURS);

        Replan replan = new Replan(elapsed, available.started(), available.previous(), closed);
        return replan.equals(Replan.NONE) ? null : replan;
    }
}
