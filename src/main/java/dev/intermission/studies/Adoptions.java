package dev.intermission.studies;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Register;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.format.LifetimeWords;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Part;
import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.spares.Evaluation;
import dev.intermission.spares.Policy;
import dev.intermission.spares.SpareReport;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.UnknownException;
import dev.intermission.work.stock.Stock;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts what a study found into the register. No study changes anything until it is adopted. */
@Singleton
public final class Adoptions {
    /** Which of a spare study's policies. */
    public enum Choice {
        RECOMMENDED,
        CHEAPEST,
        MOST_AVAILABLE
    }

    /** What an adoption set, in sentences. */
    public record Adoption(List<String> changes, List<String> warnings) {}

    private final Database database;
    private final StudyLog log;
    private final Register register;
    private final AssetTypes types;
    private final Stock stock;
    private final Changes changes;

    Adoptions(Database database, StudyLog log, Register register, AssetTypes types, Stock stock, Changes changes) {
        this.database = database;
        this.log = log;
        this.register = register;
        this.types = types;
        this.stock = stock;
        this.changes = changes;
    }

    /**
     * Sets S and Q on a part, and T as the block interval of each component that is replaced with it.
     *
     * @param partId the study's own part if null
     */
    public Adoption policy(String studyId, @Nullable String partId, Choice choice, String actor) {
        Study study = done(studyId);
        Policy policy = policyIn(study, choice);
        String id = subject(partId, study, "partId");
        return database.exclusively(() -> {
            Part part = register.part(id);
            List<String> told = new ArrayList<>(List.of("Order " + policy.orderQuantity() + " of " + Names.quote(id)
                    + " when the stock position falls to " + policy.reorderPoint() + "."));
            List<AssetType> changed = types.all().stream()
                    .map(type -> withEach(type, component -> {
                        if (replacementWith(component, id).isEmpty()) {
                            return component;
                        }
                        told.add("Replace " + Names.quote(component.id()) + " of " + Names.quote(type.id()) + " every "
                                + Names.plain(policy.interval()) + ".");
                        return component.withBlockInterval(policy.interval());
                    }))
                    .toList();
            List<String> warnings = new ArrayList<>();
            if (told.size() == 1) {
                warnings.add("No component is replaced with this part, so the interval applies to none.");
            }
            SpareDraft.ageLimit(id, changed).stream()
                    .filter(limit -> limit < policy.interval())
                    .forEach(limit -> warnings.add(
                            "An age limit of " + Names.plain(limit) + " comes before that interval, and still holds."));
            if (part.stock() == null) {
                warnings.add("The part's stock has no limit, so nothing is ordered until it is counted.");
            }
            Part reordered = new Part(
                    id,
                    part.price(),
                    part.stock(),
                    part.reconditioned(),
                    policy.reorderPoint(),
                    policy.orderQuantity());
            put(new Fleet(changed, List.of(reordered), List.of(), List.of()), studyId, actor);
            return new Adoption(told, warnings);
        });
    }

    /**
     * Gives components their fitted lifetimes.
     *
     * @param assetType the study's own type if null
     * @param components for a fit of the history, empty means each that has a fit; a fit of a table needs them named
     */
    public Adoption lifetimes(String studyId, @Nullable String assetType, List<String> components, String actor) {
        Study study = done(studyId);
        Map<String, LifetimeFit> fits = fitsIn(study, components);
        String id = subject(assetType, study, "assetType");
        return database.exclusively(() -> {
            AssetType type = types.all().stream()
                    .filter(known -> known.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> new UnknownException("asset type", id));
            List<String> told = new ArrayList<>();
            List<String> warnings = new ArrayList<>();
            fits.forEach((component, fit) -> {
                Lifetime before = type.component(component)
                        .orElseThrow(() -> new InvalidInputException(
                                "components", Names.quote(id) + " has no component " + Names.quote(component)))
                        .lifetime();
                // A lifetime that the problem format cannot hold would make the stored type unreadable.
                Field.read(Json.tree(fit.lifetime()), ProblemReader::lifetime);
                told.add(Names.quote(component) + ": " + LifetimeWords.of(before) + " → "
                        + LifetimeWords.of(fit.lifetime()) + ".");
                fit.warnings().forEach(warning -> warnings.add(Names.quote(component) + ": " + warning));
            });
            AssetType fitted = withEach(type, component -> {
                LifetimeFit fit = fits.get(component.id());
                return fit == null ? component : component.withLifetime(fit.lifetime());
            });
            put(new Fleet(List.of(fitted), List.of(), List.of(), List.of()), studyId, actor);
            return new Adoption(told, warnings);
        });
    }

    static Optional<Action> replacementWith(Component component, String partId) {
        return component.actions().stream()
                .filter(action -> action.replaces() && partId.equals(action.part()))
                .findFirst();
    }

    private Study done(String studyId) {
        Study study = log.get(studyId);
        if (study.status() != Study.Status.DONE) {
            throw new ConflictException("the study is " + Names.of(study.status()) + ", so it has nothing to adopt");
        }
        return study;
    }

    private static Policy policyIn(Study study, Choice choice) {
        if (study.result() instanceof Evaluation evaluation) {
            return evaluation.policy();
        }
        if (!(study.result() instanceof SpareReport report)) {
            throw new ConflictException("this study has no spare policy to adopt");
        }
        return switch (choice) {
            case RECOMMENDED -> report.recommended().policy();
            case CHEAPEST -> report.cheapest().policy();
            case MOST_AVAILABLE -> report.mostAvailable().policy();
        };
    }

    private static Map<String, LifetimeFit> fitsIn(Study study, List<String> components) {
        Map<String, LifetimeFit> fits = new LinkedHashMap<>();
        if (study.result() instanceof LifetimeFit fit) {
            if (components.isEmpty()) {
                throw new InvalidInputException(
                        "components", "must list the components that are to have this lifetime");
            }
            components.forEach(component -> fits.put(component, fit));
        } else if (study.result() instanceof TypeFit type) {
            for (TypeFit.ComponentFit component : type.components()) {
                LifetimeFit fit = component.fit();
                if (fit != null && (components.isEmpty() || components.contains(component.id()))) {
                    fits.put(component.id(), fit);
                }
            }
        }
        for (String component : components) {
            if (!fits.containsKey(component)) {
                throw new InvalidInputException("components", "the study has no fit for " + Names.quote(component));
            }
        }
        if (fits.isEmpty()) {
            throw new ConflictException("this study has no lifetime to adopt");
        }
        return fits;
    }

    private static String subject(@Nullable String given, Study study, String field) {
        String subject = given == null ? study.subject() : given;
        if (subject == null) {
            throw new InvalidInputException(field, "is missing; the study was not started for any one");
        }
        return subject;
    }

    private static AssetType withEach(AssetType type, UnaryOperator<Component> change) {
        return type.withComponents(type.components().stream().map(change).toList());
    }

    private void put(Fleet fleet, String studyId, String actor) {
        register.put(fleet, actor);
        changes.record(actor, "study.adopted", studyId);
        stock.review(fleet.parts().stream().map(Part::id).toList());
    }
}
