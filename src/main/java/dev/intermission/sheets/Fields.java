package dev.intermission.sheets;

import static dev.intermission.sheets.SheetField.Content.FRACTION;
import static dev.intermission.sheets.SheetField.Content.KEYWORD;
import static dev.intermission.sheets.SheetField.Content.MONEY;
import static dev.intermission.sheets.SheetField.Content.NAMES;
import static dev.intermission.sheets.SheetField.Content.NUMBER;
import static dev.intermission.sheets.SheetField.Content.NUMBERS_BY_NAME;
import static dev.intermission.sheets.SheetField.Content.SHIFTS;
import static dev.intermission.sheets.SheetField.Content.TEXT;
import static dev.intermission.sheets.SheetField.Content.TIME_OF_DAY;
import static dev.intermission.sheets.SheetField.Content.WEEKLY_SHIFTS;
import static dev.intermission.sheets.SheetField.Content.WHOLE;
import static dev.intermission.sheets.SheetField.Content.YES_OR_NO;

import java.util.List;
import java.util.stream.Stream;

/** The columns of each kind of import. The first of an entry's columns holds its id. */
final class Fields {
    static final List<SheetField> PART = List.of(
            SheetField.of("id", TEXT, "The part's name or number", "part", "partId", "partNumber")
                    .mandatory(),
            SheetField.of("price", MONEY, "The price of a new one").mandatory(),
            SheetField.of(
                    "stock", WHOLE, "How many are on the shelf; blank for no limit", "onHand", "inStock", "quantity"),
            SheetField.of("reorderPoint", WHOLE, "Order more when the stock position falls to this"),
            SheetField.of("orderQuantity", WHOLE, "How many to order then"),
            SheetField.of("reconditionedShare", FRACTION, "The share of the stock that is reconditioned")
                    .at("reconditioned.share"),
            SheetField.of("reconditionedAge", NUMBER, "The age that a reconditioned one counts as")
                    .at("reconditioned.age"),
            SheetField.of("reconditionedPrice", MONEY, "The price of a reconditioned one")
                    .at("reconditioned.price"));

    static final List<SheetField> CREW = List.of(
            SheetField.of("id", TEXT, "A person, or a group of alike people", "crew", "crewId", "name")
                    .mandatory(),
            SheetField.of("count", WHOLE, "How many people; 1 if blank"),
            SheetField.of("contractor", YES_OR_NO, "Yes for an outside firm"),
            SheetField.of("grade", TEXT, "Selects an action's hoursByGrade"),
            SheetField.of("skills", NAMES, "With commas or semicolons between them"),
            SheetField.of("hourlyRate", MONEY, "The cost of an hour's work", "rate"),
            SheetField.of("fixedCost", MONEY, "Paid for each person who is used in a break"),
            SheetField.of("availableHours", NUMBER, "Done by this many hours into a break; blank for all of it"),
            SheetField.of("depot", TEXT, "Where they are based"),
            SheetField.of("timeZone", TEXT, "Of the weekly shifts, such as Europe/Paris")
                    .at("shiftPattern.timeZone"),
            SheetField.of("weeklyShifts", WEEKLY_SHIFTS, "Such as mon-fri 22:00-06:00; sat 08:00-12:00")
                    .at("shiftPattern.shifts"),
            SheetField.of(
                    "shifts", SHIFTS, "In place of those, hours from the start of any break, such as 0-4; 4.5-8"));

    static final SheetField BAY_DEPOT =
            SheetField.of("depot", TEXT, "Where they are; blank for bays that any asset may use");

    static final List<SheetField> BAY = List.of(
            SheetField.of("id", TEXT, "The kind of bay, such as pit", "bay", "kind")
                    .mandatory(),
            SheetField.of("count", WHOLE, "How many there are; 1 if blank"),
            BAY_DEPOT);

    static final List<SheetField> ASSET = List.of(
            SheetField.of("id", TEXT, "The asset's name or number", "asset", "assetId")
                    .mandatory(),
            SheetField.of("type", TEXT, "An asset type that is already registered", "assetType")
                    .mandatory(),
            SheetField.of("missionDuration", NUMBER, "The length of a mission, in the unit of the lifetimes")
                    .mandatory(),
            SheetField.of("minReliability", FRACTION, "The target for a mission, such as 0.95 or 95%", "target"),
            SheetField.of("weight", NUMBER, "How much the asset counts beside others; 1 if blank"),
            SheetField.of("depot", TEXT, "Where it is based"),
            SheetField.of("lostMissionCost", MONEY, "The cost of a lost mission, in place of its type's"),
            SheetField.of("missionsLeft", WHOLE, "Before it is retired, the next one included; blank for no end"),
            SheetField.of("timeZone", TEXT, "Of the usual times, such as Europe/Paris")
                    .at("usualStay.timeZone"),
            SheetField.of("usuallyArrives", TIME_OF_DAY, "When it comes in each day, such as 19:30")
                    .at("usualStay.arrives"),
            SheetField.of("usuallyLeaves", TIME_OF_DAY, "When it goes out each day, such as 05:10")
                    .at("usualStay.leaves"),
            SheetField.of("arrives", NUMBER, "In place of usual times, the hour of any break from which it is in"),
            SheetField.of("leaves", NUMBER, "And the hour of the break at which it goes out"));

    static final SheetField STATE_ASSET = SheetField.of("asset", TEXT, "An asset that is already registered", "assetId")
            .mandatory();
    static final SheetField STATE_COMPONENT = SheetField.of("component", TEXT, "One of its components", "componentId")
            .mandatory();
    static final SheetField STATE_STATUS =
            SheetField.of("status", KEYWORD, "working or failed").mandatory();
    static final SheetField STATE_AGE = SheetField.of("age", NUMBER, "The use of the fitted unit since it was fitted")
            .mandatory();
    static final List<SheetField> STATE = List.of(STATE_ASSET, STATE_COMPONENT, STATE_STATUS, STATE_AGE);

    static final List<SheetField> TYPE = List.of(
            SheetField.of("type", TEXT, "The asset type; it needs each of its subsystems to work", "assetType")
                    .at("id")
                    .mandatory(),
            SheetField.of("setupCost", MONEY, "Paid once for each asset that is worked on in a break"),
            SheetField.of("lostMissionCost", MONEY, "The cost of a mission that is aborted or not started"),
            SheetField.of("maxPeople", WHOLE, "How many can work on one asset at once; blank for no limit"));

    static final SheetField SUBSYSTEM = SheetField.of(
            "subsystem", TEXT, "The group that the component is in; blank if the asset needs the component itself");
    static final SheetField NEEDED = SheetField.of(
            "needed", WHOLE, "How many of the subsystem's components must work, or all", "mustWork", "atLeast");

    static final List<SheetField> COMPONENT = List.of(
            SheetField.of("component", TEXT, "One position in the asset")
                    .at("id")
                    .mandatory(),
            SheetField.of("distribution", KEYWORD, "weibull, lognormal, exponential or fixed")
                    .at("lifetime.distribution")
                    .mandatory(),
            SheetField.of("shape", NUMBER, "Of a Weibull lifetime").at("lifetime.shape"),
            SheetField.of("scale", NUMBER, "Of a Weibull lifetime").at("lifetime.scale"),
            SheetField.of("mean", NUMBER, "Of a lognormal or exponential lifetime")
                    .at("lifetime.mean"),
            SheetField.of("standardDeviation", NUMBER, "Of a lognormal lifetime")
                    .at("lifetime.standardDeviation"),
            SheetField.of("reliability", FRACTION, "Of a fixed lifetime: the chance of surviving any mission")
                    .at("lifetime.reliability"),
            SheetField.of("blockInterval", NUMBER, "Replace it before each multiple of this much use"),
            SheetField.of("ageLimit", NUMBER, "Replace it before it passes this age"),
            SheetField.of("failureCost", MONEY, "The cost of its failing in service, beyond the repair"),
            SheetField.of("after", NAMES, "The components whose work must end before work on this one starts"));

    static final List<SheetField> ACTION = List.of(
            SheetField.of("action", TEXT, "One kind of work on the component").at("id"),
            SheetField.of("when", KEYWORD, "failed, working or any; any if blank"),
            SheetField.of("ageFactor", FRACTION, "What the work multiplies the age by: 0 replaces, 1 only repairs"),
            SheetField.of("hours", NUMBER, "How long the work takes"),
            SheetField.of(
                    "hoursByGrade", NUMBERS_BY_NAME, "Other hours for some grades, such as apprentice=2.5; senior=1"),
            SheetField.of("cost", MONEY, "Apart from labour and the part"),
            SheetField.of("skill", TEXT, "Only crew with this skill may do it"),
            SheetField.of("part", TEXT, "A registered part that it uses"),
            SheetField.of("partQuantity", WHOLE, "How many of the part; 1 if blank"),
            SheetField.of("people", WHOLE, "How many it takes at once, each with the skill; 1 if blank"),
            SheetField.of(
                    "needs",
                    NUMBERS_BY_NAME,
                    "In place of people and skill, a mixed team such as mechanical=2; electrical=1"),
            SheetField.of("bay", TEXT, "A registered kind of bay that the asset must be in"));

    static final List<SheetField> ASSET_TYPE = Stream.of(TYPE, List.of(SUBSYSTEM, NEEDED), COMPONENT, ACTION)
            .flatMap(List::stream)
            .toList();

    private Fields() {}
}
