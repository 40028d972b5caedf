package dev.intermission.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.ComponentState.Status;
import dev.intermission.model.Crew;
import dev.intermission.model.Dependency;
import dev.intermission.model.Fleet;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Objective;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the problem file and its pieces. {@link ProblemRules} checks how the pieces fit together. */
public final class ProblemReader {
    public static final int MOST_IN_CREW = 100_000;
    public static final int LONGEST_REMARK = 2_000;
    private static final int MOST_MISSIONS = 1_000_000_000;

    private enum Distribution {
        WEIBULL,
        EXPONENTIAL,
        LOGNORMAL,
        FIXED
    }

    private ProblemReader() {}

    public static Problem read(Path file) {
        return read(Documents.read(file));
    }

    /** A whole problem, with all its rules checked. */
    public static Problem read(JsonNode document) {
        Problem problem = Field.read(document, ProblemReader::problem);
        ProblemRules.check(problem);
        return problem;
    }

    /** The fields of a problem, for a document that has more beside them. Its rules are not yet checked. */
    public static Problem problem(Field root) {
        Field window = root.get("break");
        Problem problem = new Problem(
                root.get("assetTypes").list(ProblemReader::assetType),
                root.get("parts").listOrEmpty(ProblemReader::part),
                root.get("crew").list(ProblemReader::crew),
                root.get("assets").list(ProblemReader::assetWithMission),
                window.as(ProblemReader::datedWindow),
                root.get("replan").optional(ProblemReader::replan),
                root.get("bays").listOrEmpty(WorkshopReader::bay));
        ZonedDateTime start = problem.window().startsAt();
        if (start == null && problem.fleet().timeZone().isPresent()) {
            window.get("startsAt")
                    .reject("is missing; a shiftPattern or a usualStay needs to know when the break starts");
        }
        return start == null ? problem : problem.startingAt(start);
    }

    /** Any of a problem's five lists. Its rules are not yet checked, since it may refer to a fleet already known. */
    public static Fleet fleet(Field root) {
        return new Fleet(
                root.get("assetTypes").listOrEmpty(ProblemReader::assetType),
                root.get("parts").listOrEmpty(ProblemReader::part),
                root.get("crew").listOrEmpty(ProblemReader::crew),
                root.get("assets").listOrEmpty(ProblemReader::asset),
                root.get("bays").listOrEmpty(WorkshopReader::bay));
    }

    /** With no structure, it needs all its components. */
    public static AssetType assetType(Field type) {
        String id = type.get("id").text();
        Block structure = type.get("structure").optional(ProblemReader::block);
        Map<String, Block> blocks = type.get("blocks").mapOrEmpty(ProblemReader::block);
        double setupCost = type.get("setupCost").or(0.0, Field::nonNegative);
        List<Dependency> dependencies = type.get("dependencies").listOrEmpty(ProblemReader::dependency);
        Field listed = type.get("components");
        List<Component> components = type.get("services").isPresent()
                ? listed.listOrEmpty(ProblemReader::component)
                : listed.list(ProblemReader::component);
        return new AssetType(
                id,
                structure != null
                        ? structure
                        : new Block.Series(components.stream()
                                .<Block>map(component -> new Block.Named(component.id()))
                                .toList()),
                blocks,
                setupCost,
                dependencies,
                components,
                type.get("lostMissionCost").or(0.0, Field::nonNegative),
                type.get("maxPeople").optional(most -> most.integer(1, MOST_IN_CREW)),
                type.get("unit").optional(Field::text),
                type.get("services").listOrEmpty(ServiceReader::service));
    }

    private static Block block(Field block) {
        if (!block.node().isObject()) {
            return new Block.Named(block.text());
        }
        Field series = block.get("series");
        Field parallel = block.get("parallel");
        Field atLeast = block.get("atLeast");
        Field of = block.get("of");
        boolean counted = atLeast.isPresent() || of.isPresent();
        if (Stream.of(series.isPresent(), parallel.isPresent(), counted)
                        .filter(given -> given)
                        .count()
                != 1) {
            String hint = block.node().properties().stream()
                    .filter(field ->
                            !List.of("series", "parallel", "atLeast", "of").contains(field.getKey()))
                    .map(field -> ", not " + Names.quote(field.getKey())
                            + Names.suggestion(field.getKey(), List.of("series", "parallel", "atLeast")))
                    .findFirst()
                    .orElse("");
            block.reject("a block has exactly one of series, parallel and atLeast" + hint);
            return new Block.Named("");
        }
        if (counted) {
            List<Block> members = members(of);
            return new Block.AtLeast(
                    atLeast.integer(1, members.isEmpty() ? Integer.MAX_VALUE : members.size()), members);
        }
        return series.isPresent() ? new Block.Series(members(series)) : new Block.Parallel(members(parallel));
    }

    private static List<Block> members(Field list) {
        List<Block> members = list.list(ProblemReader::block);
        if (members.isEmpty()) {
            list.reject("must list at least one block");
        }
        return members;
    }

    private static Dependency dependency(Field dependency) {
        return new Dependency(
                dependency.get("trigger").text(), dependency.get("dependents").list(Field::text));
    }

    public static Component component(Field component) {
        return new Component(
                component.get("id").text(),
                component.get("lifetime").or(Component.NO_LIFETIME, ProblemReader::lifetime),
                component.get("propagatedLifetime").optional(ProblemReader::lifetime),
                component.get("actions").listOrEmpty(ProblemReader::action),
                component.get("blockInterval").optional(Field::positive),
                component.get("ageLimit").optional(Field::positive),
                component.get("failureCost").or(0.0, Field::nonNegative),
                component.get("after").listOrEmpty(Field::text),
                component.get("timeLimit").optional(ServiceReader::period));
    }

    public static Lifetime lifetime(Field lifetime) {
        Field kind = lifetime.get("distribution");
        Distribution distribution = kind.choice(Distribution.class);
        if (kind.isRejected()) {
            lifetime.skipRest();
        }
        return switch (distribution) {
            case WEIBULL ->
                new Lifetime.Weibull(
                        lifetime.get("shape").positive(), lifetime.get("scale").positive());
            case EXPONENTIAL -> new Lifetime.Exponential(lifetime.get("mean").positive());
            case LOGNORMAL ->
                new Lifetime.Lognormal(
                        lifetime.get("mean").positive(),
                        lifetime.get("standardDeviation").positive());
            case FIXED -> new Lifetime.Fixed(lifetime.get("reliability").fraction());
        };
    }

    public static Action action(Field action) {
        return work(
                action,
                action.get("id").text(),
                action.get("when").or(Action.When.ANY, when -> when.choice(Action.When.class)),
                action.get("ageFactor").fraction(),
                action.get("clearsPrediction").optional(Field::bool));
    }

    /** The fields that an action shares with a service. */
    static Action work(
            Field action, String id, Action.When when, double ageFactor, @Nullable Boolean clearsPrediction) {
        return new Action(
                id,
                when,
                ageFactor,
                action.get("hours").nonNegative(),
                action.get("hoursByGrade").mapOrEmpty(Field::nonNegative),
                action.get("cost").or(0.0, Field::nonNegative),
                action.get("skill").optional(Field::text),
                action.get("part").optional(Field::text),
                action.get("people").optional(WorkshopReader::headcount),
                action.get("needs").mapOrEmpty(WorkshopReader::headcount),
                action.get("bay").optional(Field::text),
                action.get("partQuantity").optional(quantity -> quantity.integer(1, 1_000)),
                clearsPrediction);
    }

    public static Part part(Field part) {
        Part read = new Part(
                part.get("id").text(),
                part.get("price").nonNegative(),
                part.get("stock").optional(stock -> stock.integer(0, Integer.MAX_VALUE)),
                part.get("reconditioned").optional(ProblemReader::reconditioned),
                part.get("reorderPoint").optional(point -> point.integer(0, 1_000_000_000)),
                part.get("orderQuantity").optional(quantity -> quantity.integer(1, 1_000_000_000)));
        if ((read.reorderPoint() == null) != (read.orderQuantity() == null)) {
            part.get(read.reorderPoint() == null ? "reorderPoint" : "orderQuantity")
                    .reject("is missing; reorderPoint and orderQuantity go together");
        }
        return read;
    }

    private static Part.Reconditioned reconditioned(Field pool) {
        Part.Reconditioned read = new Part.Reconditioned(
                pool.get("share").fraction(),
                pool.get("age").nonNegative(),
                pool.get("price").optional(Field::nonNegative),
                pool.get("discountExponent").optional(Field::nonNegative),
                pool.get("ageingExponent").optional(Field::nonNegative));
        long exponents = Stream.of(read.discountExponent(), read.ageingExponent())
                .filter(Objects::nonNull)
                .count();
        if (exponents != (read.price() == null ? 2 : 0)) {
            pool.get("price").reject("give either price, or both discountExponent and ageingExponent");
        } else if (!(read.priceGiven(0) <= 1e15)) {
            pool.get("ageingExponent").reject("makes the reconditioned price larger than 1e15");
        }
        return read;
    }

    public static Crew crew(Field crew) {
        int count = crew.get("count").or(1, people -> people.integer(0, MOST_IN_CREW));
        Field pattern = crew.get("shiftPattern");
        Crew read = new Crew(
                crew.get("id").text(),
                count,
                crew.get("contractor").or(false, Field::bool),
                crew.get("grade").optional(Field::text),
                crew.get("skills").listOrEmpty(Field::text),
                crew.get("fixedCost").or(0.0, Field::nonNegative),
                crew.get("hourlyRate").or(0.0, Field::nonNegative),
                crew.get("availableHours").optional(Field::nonNegative),
                crew.get("absentMembers").listOrEmpty(member -> member.integer(1, count)),
                crew.get("depot").optional(Field::text),
                crew.get("shifts").optional(shifts -> shifts.list(WorkshopReader::shift)),
                crew.get("absences").listOrEmpty(absence -> WorkshopReader.absence(absence, count)),
                pattern.optional(ClockReader::shiftPattern));
        if (read.shifts() != null && read.shiftPattern() != null) {
            pattern.reject("give either shifts or a shiftPattern, not both");
        }
        return read;
    }

    public static Asset asset(Field asset) {
        Field usual = asset.get("usualStay");
        Field duration = asset.get("missionDuration");
        Asset read = new Asset(
                asset.get("id").text(),
                asset.get("type").text(),
                duration.or(0.0, Field::nonNegative),
                asset.get("minReliability").or(0.0, Field::fraction),
                asset.get("weight").or(1.0, Field::nonNegative),
                asset.get("components").listOrEmpty(ProblemReader::state),
                asset.get("depot").optional(Field::text),
                asset.get("lostMissionCost").optional(Field::nonNegative),
                asset.get("missionsLeft").optional(left -> left.integer(1, MOST_MISSIONS)),
                asset.get("arrives").or(0.0, Field::nonNegative),
                asset.get("leaves").optional(Field::nonNegative),
                usual.optional(ClockReader::usualStay),
                asset.get("name").optional(Field::text),
                asset.get("missionEstimated").or(false, Field::bool) || !duration.isPresent(),
                asset.get("meter").optional(Field::nonNegative),
                ServiceReader.meters(asset.get("otherMeters"), Field::nonNegative),
                asset.get("statesAt").optional(ServiceReader::date),
                asset.get("services").listOrEmpty(ServiceReader::record));
        if (read.usualStay() != null && (read.arrives() > 0 || read.leaves() != null)) {
            usual.reject("give either arrives and leaves or a usualStay, not both");
        }
        return read;
    }

    /** A problem has no history from which a mission could be estimated. */
    private static Asset assetWithMission(Field asset) {
        Asset read = asset(asset);
        if (!asset.get("missionDuration").isPresent()) {
            asset.get("missionDuration").nonNegative();
        }
        return read;
    }

    public static ComponentState state(Field state) {
        Field anyOf = state.get("requiredAnyOf");
        ComponentState read = new ComponentState(
                state.get("id").text(),
                state.get("status").or(Status.WORKING, status -> status.choice(Status.class)),
                state.get("age").or(0.0, Field::nonNegative),
                state.get("requiredAction").optional(Field::text),
                anyOf.listOrEmpty(Field::text),
                state.get("wantedAnyOf").listOrEmpty(Field::text),
                state.get("remainingLife").optional(ProblemReader::lifetime),
                state.get("note").optional(text -> text.prose(LONGEST_REMARK)),
                state.get("doubt").optional(text -> text.prose(LONGEST_REMARK)),
                state.get("fittedAt").optional(ServiceReader::date),
                state.get("fittedAtMeter").optional(Field::nonNegative),
                state.get("serial").optional(Field::text));
        if (read.requiredAction() != null && !read.requiredAnyOf().isEmpty()) {
            anyOf.reject("give either requiredAction or requiredAnyOf, not both");
        }
        return read;
    }

    private static BreakWindow datedWindow(Field window) {
        return window(window).withStart(window.get("startsAt").optional(ClockReader::zonedTime));
    }

    /** All but its start, which a break of the service has in another form, and a schedule not at all. */
    public static BreakWindow window(Field window) {
        return new BreakWindow(
                window.get("hours").nonNegative(),
                window.get("objective").choice(Objective.class),
                window.get("budget").optional(Field::nonNegative),
                window.get("extension").optional(ProblemReader::extension),
                window.get("keepServiceable").optional(Field::bool),
                null,
                window.get("dueWithinDays").optional(days -> days.integer(0, 3_660)));
    }

    private static BreakWindow.Extension extension(Field extension) {
        return new BreakWindow.Extension(
                extension.get("maxHours").nonNegative(),
                extension.get("costPerHour").nonNegative());
    }

    private static Replan replan(Field replan) {
        return new Replan(
                replan.get("elapsedHours").or(0.0, Field::nonNegative),
                replan.get("started").listOrEmpty(ProblemReader::booking),
                replan.get("previous").listOrEmpty(ProblemReader::booking),
                replan.get("closedAssets").listOrEmpty(Field::text),
                replan.get("pinned").listOrEmpty(WorkshopReader::pin),
                replan.get("forbidden").listOrEmpty(WorkshopReader::forbidden));
    }

    private static Replan.Booking booking(Field booking) {
        Replan.Booking read = new Replan.Booking(
                booking.get("asset").text(),
                booking.get("component").text(),
                booking.get("action").text(),
                booking.get("crew").text(),
                booking.get("member").integer(1, MOST_IN_CREW),
                booking.get("start").nonNegative(),
                booking.get("end").optional(Field::nonNegative),
                booking.get("helpers").listOrEmpty(WorkshopReader::member),
                booking.get("bayNumber").optional(number -> number.integer(1, WorkshopReader.MOST_BAYS)));
        Double end = read.end();
        if (end != null && end < read.start()) {
            booking.get("end")
                    .reject("must not be before the start, " + Names.plain(read.start()) + ", but is "
                            + Names.plain(end));
        }
        return read;
    }
}
