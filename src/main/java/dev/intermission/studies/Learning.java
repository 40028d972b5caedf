package dev.intermission.studies;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.Lifetime;
import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.store.Database;
import dev.intermission.store.Loops;
import dev.intermission.store.Stored;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits each asset type to its history unasked, as that grows, and lists the fits that are worth adopting. */
@Singleton
public final class Learning {
    static final String ACTOR = "intermission";

    /** Fewer new events than this could not add up to a fit, or change one much. */
    private static final int LEAST_NEWS = 30;

    /**
     * A lifetime that is worth adopting.
     *
     * @param studyId the fit that found it. Adopting that study for this component takes the suggestion.
     * @param configured null where the component has no lifetime
     */
    public record Suggestion(
            String assetType,
            String component,
            @Nullable String unit,
            String studyId,
            long failures,
            @Nullable Lifetime configured,
            Lifetime fitted,
            Advice.@Nullable Saving saving) {}

    private final Database database;
    private final Studies studies;
    private final AssetTypes types;
    private final StudyLimits limits;
    private final Loops loops;
    private final Clock clock;

    Learning(Database database, Studies studies, AssetTypes types, StudyLimits limits, Loops loops, Clock clock) {
        this.database = database;
        this.studies = studies;
        this.types = types;
        this.limits = limits;
        this.loops = loops;
        this.clock = clock;
    }

    @Startup
    void start() {
        if (!limits.refitEvery().isZero()) {
            loops.repeat("learning", Duration.ofMinutes(5), this::refitOne);
        }
    }

    /** One at a time, so that people's own studies always find room. */
    private void refitOne() {
        if (database.sql("select from study where status = 'running'").findsAny()) {
            return;
        }
        withNews(limits.refitEvery()).stream().findFirst().ifPresent(this::refit);
    }

    Study refit(String type) {
        return studies.lifetimes(type, null, ACTOR);
    }

    /** The types whose history has grown since their last fit, where that is at least so old. The longest waiting come first. */
    List<String> withNews(Duration age) {
        return database.sql("""
        select t.id from asset_type t, lateral (
            select coalesce(max(started_at), '-infinity') as at from study where kind = 'lifetimes' and subject = t.id) fitted
        where not t.retired and json_array_length(t.definition -> 'components') > 0 and case when fitted.at < :before then exists (
            select from asset join asset_event on asset_id = asset.id where type_id = t.id and recorded_at > fitted.at offset :news) end
        order by fitted.at, t.id""")
                .bind("before", clock.instant().minus(age))
                .bind("news", LEAST_NEWS - 1)
                .texts();
    }

    /** From each type's latest fit, the greatest share saved first. One is gone once its component's lifetime has changed. */
    public List<Suggestion> suggestions() {
        Map<String, TypeFit> fits = database.sql("""
        select id, result from study where strpos(cast(result as text), '"advice":') > 0 and number in (
            select max(number) from study where kind = 'lifetimes' and status = 'done' group by subject)""").byKey(row -> Stored.read(row.getString("result"), TypeFit.class));
        Map<String, AssetType> current =
                fits.isEmpty() ? Map.of() : types.all().stream().collect(Collectors.toMap(AssetType::id, type -> type));
        return fits.entrySet().stream()
                .flatMap(study -> Stream.ofNullable(current.get(study.getValue().assetType()))
                        .flatMap(type -> study.getValue().components().stream()
                                .flatMap(fit -> suggestion(study.getKey(), type, fit).stream())))
                .sorted(Comparator.<Suggestion>comparingDouble(each ->
                                each.saving() == null ? 0 : -each.saving().share())
                        .thenComparing(Suggestion::assetType)
                        .thenComparing(Suggestion::component))
                .toList();
    }

    private static Optional<Suggestion> suggestion(String studyId, AssetType type, TypeFit.ComponentFit found) {
        Advice advice = found.advice();
        LifetimeFit fit = found.fit();
        return advice == null || fit == null
                ? Optional.empty()
                : type.component(found.id())
                        .map(Component::lifetime)
                        .filter(found.configured()::equals)
                        .map(present -> new Suggestion(
                                type.id(),
                                found.id(),
                                type.unit(),
                                studyId,
                                found.failures(),
                                present.equals(Component.NO_LIFETIME) ? null : present,
                                fit.lifetime(),
                                advice.saving()));
    }
}
