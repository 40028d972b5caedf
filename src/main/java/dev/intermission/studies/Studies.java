package dev.intermission.studies;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.breaks.BreakTerms;
import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.FitPicture;
import dev.intermission.format.Names;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import dev.intermission.reliability.fitting.Family;
import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.sheets.LifeSheet;
import dev.intermission.simulation.FleetSimulation;
import dev.intermission.simulation.Forecast;
import dev.intermission.simulation.ForecastPicture;
import dev.intermission.simulation.ForecastReport;
import dev.intermission.simulation.ForecastSettings;
import dev.intermission.simulation.SimulationPicture;
import dev.intermission.simulation.SimulationReport;
import dev.intermission.simulation.SimulationSettings;
import dev.intermission.spares.Policy;
import dev.intermission.spares.SparePicture;
import dev.intermission.spares.SpareReport;
import dev.intermission.spares.SpareStudy;
import dev.intermission.store.BusyException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Starts studies. Bad input is refused at once, and so is a study past the limit, with {@link BusyException}. Follow one
 * in the {@link StudyLog}.
 */
@Singleton
public final class Studies {
    private final StudyRunner runner;
    private final Register register;
    private final AssetTypes types;
    private final Assets assets;
    private final RegisteredFleet fleet;

    Studies(StudyRunner runner, Register register, AssetTypes types, Assets assets, RegisteredFleet fleet) {
        this.runner = runner;
        this.register = register;
        this.types = types;
        this.assets = assets;
        this.fleet = fleet;
    }

    /** {@code partId} is the part that the study is for, if it is for one. It then tries no interval past an age limit. */
    public Study spares(JsonNode document, long seed, @Nullable String partId, String actor) {
        SpareStudy asked = SpareStudy.read(document);
        OptionalDouble limit = partId == null ? OptionalDouble.empty() : ageLimit(partId);
        SpareStudy study = limit.isEmpty() ? asked : SpareStudy.read(SpareDraft.within(document, limit.getAsDouble()));
        study.checkRunnable();
        return runner.start(Study.Kind.SPARES, known(partId), actor, progress -> {
            SpareReport report = study.run(seed, progress);
            return new Findings(report, SparePicture.svg(report));
        });
    }

    /** The age by which a component that takes the part must be replaced, if any has one. */
    public OptionalDouble ageLimit(String partId) {
        return SpareDraft.ageLimit(partId, types.all());
    }

    public Study evaluate(JsonNode document, Policy policy, long seed, @Nullable String partId, String actor) {
        SpareStudy study = SpareStudy.read(document);
        return runner.start(
                Study.Kind.EVALUATION,
                known(partId),
                actor,
                progress -> new Findings(study.evaluate(policy, seed), Map.of()));
    }

    /** A spare study for a part, filled in from the fleet as far as it goes. The lead time and two costs are guesses. */
    public JsonNode draftSpares(String partId) {
        return SpareDraft.of(
                register.part(partId),
                types.all(),
                register.crew(),
                assets.inService(null, null).stream()
                        .map(asset -> asset.registration().withMission(asset.missionDuration(), 0))
                        .toList());
    }

    public Study fit(LifeSheet sheet, @Nullable Family distribution, String actor) {
        return runner.start(Study.Kind.FIT, null, actor, progress -> {
            LifetimeFit fit = LifetimeFit.of(sheet.observations(), distribution)
                    .withWarnings(sheet.ignoredColumns().stream()
                            .map(heading -> "The column " + Names.quote(heading) + " is not used.")
                            .toList());
            return new Findings(fit, FitPicture.svg("Probability plot", sheet.observations(), fit, null));
        });
    }

    /** Fits each component of a type to the stored history. */
    public Study lifetimes(String assetType, @Nullable Family distribution, String actor) {
        AssetType type = types.get(assetType);
        return runner.start(Study.Kind.LIFETIMES, assetType, actor, progress -> {
            Map<String, Double> missions = assets.inService(null, null).stream()
                    .filter(asset -> asset.type().equals(assetType))
                    .collect(Collectors.toMap(
                            TrackedAsset::id, asset -> asset.asAsset(type).missionDuration()));
            HistoryFit fit = new HistoryFit(type);
            assets.forEachHistory(assetType, (id, history) -> {
                fit.add(
                        history,
                        missions.containsKey(id)
                                ? missions.get(id)
                                : assets.get(id).missionDuration());
                progress.accept(0.9 * fit.assets() / Math.max(fit.assets(), missions.size()));
            });
            List<Part> parts = register.parts();
            List<Crew> crew = register.crew();
            AssetModel model = AssetModel.of(type);
            return fit.finish(
                    distribution,
                    component -> AgePolicy.of(type, component, stopsWithout(model, component), parts, crew));
        });
    }

    private static boolean stopsWithout(AssetModel model, Component failed) {
        return !Tolerance.works(model.reliability(
                model.type().components().stream()
                        .map(each -> each.id().equals(failed.id()) ? Condition.FAILED : Condition.working(0))
                        .toList(),
                0));
    }

    public Study simulate(Problem problem, SimulationSettings settings, String actor) {
        FleetSimulation simulation = new FleetSimulation(problem, settings);
        return runner.start(Study.Kind.SIMULATION, null, actor, progress -> {
            SimulationReport report = simulation.run(progress);
            return new Findings(report, SimulationPicture.svg(report));
        });
    }

    /** Of a problem file's fleet, which has no orders. */
    public Study forecast(Problem problem, ForecastSettings settings, String actor) {
        return start(new Forecast(problem, Map.of(), settings), null, actor);
    }

    /** Of the registered fleet, if every break has these terms. The settings' defaults depend on the problem. */
    public Study forecast(BreakTerms terms, Function<Problem, ForecastSettings> settings, String actor) {
        RegisteredFleet.Start start = fleet.under(terms);
        return start(
                new Forecast(start.problem(), start.onOrder(), settings.apply(start.problem())), terms.depot(), actor);
    }

    private Study start(Forecast forecast, @Nullable String depot, String actor) {
        return runner.start(Study.Kind.FORECAST, depot, actor, progress -> {
            ForecastReport report = forecast.run(progress);
            return new Findings(report, ForecastPicture.svg(report));
        });
    }

    private @Nullable String known(@Nullable String partId) {
        return partId == null ? null : register.part(partId).id();
    }
}
