package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.DepotZones;
import dev.intermission.fleet.Register;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.ProblemRules;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.store.Database;
import dev.intermission.store.Times;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.availability.Availabilities;
import dev.intermission.work.availability.Availability;
import dev.intermission.work.stock.PartSupplies;
import dev.intermission.work.stock.PartSupply;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import dev.intermission.work.tasks.Tasks;
import dev.intermission.work.tasks.WorkLog;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes down the fleet, as a break will find it and as far as the break may use it, as a problem. */
@Singleton
final class Snapshots {
    /** Time passes in these steps, so that a plan made moments late loses none, and a replan does not move every task. */
    private static final double STEP_HOURS = 0.25;

    private final Database database;
    private final Assets assets;
    private final AssetTypes types;
    private final Register register;
    private final Availabilities availabilities;
    private final PartSupplies supplies;
    private final Tasks tasks;
    private final WorkLog workLog;
    private final PlanArchive archive;
    private final DepotZones zones;
    private final Clock clock;

    Snapshots(
            Database database,
            Assets assets,
            AssetTypes types,
            Register register,
            Availabilities availabilities,
            PartSupplies supplies,
            Tasks tasks,
            WorkLog workLog,
            PlanArchive archive,
            DepotZones zones,
            Clock clock) {
        this.zones = zones;
        this.database = database;
        this.assets = assets;
        this.types = types;
        this.register = register;
        this.availabilities = availabilities;
        this.supplies = supplies;
        this.tasks = tasks;
        this.workLog = workLog;
        this.archive = archive;
        this.clock = clock;
    }

    /** One to plan from. It takes no lock, since a plan is held against the fleet again before it is stored. */
    Snapshot take(BreakView subject) {
        workLog.sweep();
        Snapshot snapshot = database.consistently(() -> assemble(subject));
        ProblemRules.check(snapshot.problem());
        return snapshot;
    }

    /** Changes nothing. Call it under the lock or in one consistent reading. */
    Snapshot assemble(BreakView subject) {
        Instant startsAt = subject.definition().startsAt();
        BreakTerms terms = subject.definition().terms();
        Availability available = availabilities.of(subject.id(), startsAt, subject.endsAt());
        Set<String> underWay = available.assetsUnderWay();

        HeapGuard.requireRoomFor(assets.componentsInService(terms.assets(), terms.depot()));
        Map<String, TrackedAsset> chosen = new TreeMap<>();
        assets.inService(terms.assets(), terms.depot()).forEach(asset -> chosen.put(asset.id(), asset));
        Set<String> invited = Set.copyOf(chosen.keySet());
        // An asset with work begun here always stays, since that work counts against the people and the budget.
        assets.withIds(underWay).forEach(asset -> chosen.put(asset.id(), asset));
        List<String> elsewhere = chosen.keySet().stream()
                .filter(available.assetsBookedElsewhere()::contains)
                .toList();
        elsewhere.stream().filter(id -> !underWay.contains(id)).forEach(chosen::remove);
        Set<String> taken = available.assetsTaken();
        List<String> closed = underWay.stream()
                .filter(id -> !invited.contains(id) || taken.contains(id))
                .sorted()
                .toList();

        Map<String, AssetType> usedTypes = new TreeMap<>();
        chosen.values().forEach(asset -> usedTypes.computeIfAbsent(asset.type(), types::get));
        List<Part> parts = partsOf(usedTypes.values());
        Map<String, PartSupply> supply = supplies.of(
                parts.stream().map(Part::id).toList(),
                new PartSupply.Claimant(subject.id(), startsAt, chosen.keySet()));
        Map<AssetComponent, Task> earlier = earlierWork(subject, chosen, available);
        SnapshotAssets written = new SnapshotAssets(usedTypes.keySet(), parts, earlier);
        Stays stays = new Stays(subject.definition());
        List<Crew> registered = register.crew();
        List<Bay> bays = register.bays();
        boolean looksAhead = usedTypes.values().stream().anyMatch(DueWork::looksAhead)
                || chosen.values().stream().anyMatch(TrackedAsset::estimatesMission);
        ComingBreaks coming = looksAhead ? ComingBreaks.after(subject, database) : ComingBreaks.unknown(subject);
        Function<Asset, ZoneId> zone = zones.now();
        List<DueWork> due = chosen.values().stream()
                .map(asset -> new DueWork(
                        written.expected(asset),
                        requireNonNull(usedTypes.get(asset.type())),
                        zone.apply(asset.registration()),
                        startsAt,
                        coming))
                .toList();
        List<WorkLevelling.Job> jobs = due.stream().flatMap(DueWork::coming).toList();
        Set<AssetComponent> early = WorkLevelling.spillingOver(
                jobs,
                coming.upToTheHorizon(
                        jobs.stream().map(WorkLevelling.Job::asset).toList()),
                registered,
                bays);
        List<Asset> states = due.stream()
                .map(work -> stays.of(
                        written.of(
                                work, requireNonNull(usedTypes.get(work.asset().type())), early),
                        work.asset().nextMissionAt()))
                .toList();

        List<Task> started = available.started();
        Fleet fleet = DepotBays.of(new Fleet(
                written.types(),
                withStock(parts, supply, started),
                new BreakCrew(subject, clock.instant()).among(registered, available),
                started.isEmpty()
                        ? states
                        : StartedWork.statesBefore(started, states, archive.problemInForce(subject.id())),
                bays));
        Problem problem = new Problem(
                        fleet,
                        terms.explicit(terms.window())
                                .withStart(zone(subject, chosen.values(), registered)
                                        .map(startsAt::atZone)
                                        .orElse(null)))
                .withBays(DepotBays.lessHeld(fleet.bays(), available.baysHeld(), startsAt))
                .withReplan(replan(startsAt, available, earlier, closed));
        return new Snapshot(
                withBudgetLeft(problem, available),
                chosen,
                invited,
                elsewhere,
                archive.staleBefore(subject, chosen.keySet()),
                earlier,
                written.pastLimit(),
                available,
                supply);
    }

    /** With none, explanations count hours from the start, since a time of day in the wrong zone would mislead. */
    private static Optional<ZoneId> zone(BreakView subject, Collection<TrackedAsset> chosen, List<Crew> crew) {
        return Optional.ofNullable(subject.definition().timeZone())
                .map(ZoneId::of)
                .or(() -> new Fleet(
                                List.of(),
                                List.of(),
                                crew.stream()
                                        .filter(subject.definition().terms()::invites)
                                        .toList(),
                                chosen.stream().map(TrackedAsset::registration).toList())
                        .timeZone());
    }

    /** The tasks of other breaks that will be over by this one's start, or that have begun already. */
    private Map<AssetComponent, Task> earlierWork(
            BreakView subject, Map<String, TrackedAsset> chosen, Availability available) {
        Map<AssetComponent, Task> earlier = new LinkedHashMap<>();
        for (Task task : tasks.bookedElsewhere(subject.id(), chosen.keySet())) {
            Instant flown = requireNonNull(chosen.get(task.job().assetId())).lastMissionAt();
            boolean comesFirst = task.begun()
                    || !task.bookedFrom().isAfter(subject.definition().startsAt());
            if (comesFirst && task.settled(flown, clock.instant()).status() != WorkStatus.LAPSED) {
                earlier.putIfAbsent(task.subject(), task);
            }
        }
        available.started().forEach(own -> earlier.remove(own.subject()));
        return earlier;
    }

    private List<Part> partsOf(Collection<AssetType> usedTypes) {
        Set<String> used = usedTypes.stream()
                .flatMap(type -> type.withServicesAsComponents().components().stream())
                .flatMap(component -> component.actions().stream())
                .map(Action::part)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return register.parts().stream()
                .filter(part -> used.contains(part.id()))
                .toList();
    }

    /** The stock that the planner is to see counts the units of started tasks too. */
    private static List<Part> withStock(List<Part> parts, Map<String, PartSupply> supply, List<Task> started) {
        Map<String, Long> inStarted = Task.partsOf(started);
        return parts.stream()
                .map(part -> part.withStock(Optional.ofNullable(supply.get(part.id()))
                        .map(own ->
                                (int) Math.min(Integer.MAX_VALUE, own.free() + inStarted.getOrDefault(part.id(), 0L)))
                        .orElse(null)))
                .toList();
    }

    /** Less what the tasks that are set apart have taken of it, and allowing for prices that have changed since work began. */
    private static Problem withBudgetLeft(Problem problem, Availability available) {
        Double budget = problem.window().budget();
        if (budget == null) {
            return problem;
        }
        double spent = available.apart().stream()
                .mapToDouble(task -> task.job().cost())
                .sum();
        double rise = new KeptCosts(problem, available.started()).rise();
        return problem.withWindow(problem.window().withBudget(Math.max(0, budget - spent + rise)));
    }

    private @Nullable Replan replan(
            Instant startsAt, Availability available, Map<AssetComponent, Task> earlier, List<String> closed) {
        double elapsed = Math.floor(Times.hoursBetween(startsAt, clock.instant()) / STEP_HOURS) * STEP_HOURS;
        Replan replan = new Replan(
                Math.max(0, elapsed),
                StartedWork.bookings(available.started()),
                available.waiting().stream()
                        .filter(task -> !earlier.containsKey(task.subject()))
                        .map(Task::booking)
                        .toList(),
                closed);
        return replan.equals(Replan.NONE) ? null : replan;
    }
}
