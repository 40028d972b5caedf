package dev.intermission.sheets;

import static dev.intermission.sheets.SheetField.Content.BAY_HOURS;
import static dev.intermission.sheets.SheetField.Content.DATE;
import static dev.intermission.sheets.SheetField.Content.FRACTION;
import static dev.intermission.sheets.SheetField.Content.KEYWORD;
import static dev.intermission.sheets.SheetField.Content.MONEY;
import static dev.intermission.sheets.SheetField.Content.NAMES;
import static dev.intermission.sheets.SheetField.Content.NUMBER;
import static dev.intermission.sheets.SheetField.Content.NUMBERS_BY_NAME;
import static dev.intermission.sheets.SheetField.Content.PERIOD;
import static dev.intermission.sheets.SheetField.Content.SHIFTS;
import static dev.intermission.sheets.SheetField.Content.TEXT;
import static dev.intermission.sheets.SheetField.Content.TIME_OF_DAY;
import static dev.intermission.sheets.SheetField.Content.USE;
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
            SheetField.of("reconditionedAge", USE, "The age that a reconditioned one counts as")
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
            BAY_DEPOT,
            SheetField.of(
                    "taken",
                    BAY_HOURS,
                    "The hours of any break for which one is closed, such as 1: 0-4; 2: 6-8",
                    "closed"));

    static final SheetField MISSION_DURATION =
            SheetField.of("missionDuration", USE, "The length of a mission; blank to estimate it from recent use");
    static final SheetField METER =
            SheetField.of("meter", USE, "Its own running total, such as its odometer", "odometer", "mileage");
    static final SheetField OTHER_METERS = SheetField.of("otherMeters", NUMBERS_BY_NAME, "Such as engineHours=5120");

    static final List<SheetField> ASSET = List.of(
            SheetField.of("id", TEXT, "The asset's name or number", "asset", "assetId")
                    .mandatory(),
            SheetField.of("type", TEXT, "Its type; only a fleet list adds one that is new", "assetType")
                    .mandatory(),
            MISSION_DURATION,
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
            SheetField.of("leaves", NUMBER, "And the hour of the break at which it goes out"),
            SheetField.of("name", TEXT, "What people call it; it may change, and the id never does"),
            METER,
            OTHER_METERS,
            SheetField.of("statesAt", DATE, "When the meters were read; now if blank", "asOf", "readAt"));

    static final SheetField STATE_ASSET = SheetField.of("asset", TEXT, "An asset that is already registered", "assetId")
            .mandatory();
    static final SheetField STATE_COMPONENT = SheetField.of("component", TEXT, "One of its components", "componentId")
            .mandatory();
    static final SheetField STATE_STATUS =
            SheetField.of("status", KEYWORD, "working or failed").mandatory();
    static final SheetField STATE_AGE =
            SheetField.of("age", USE, "The use of the fitted unit since it was fitted; blank leaves it to the meter");

    static final SheetField SERIAL = SheetField.of("serial", TEXT, "The unit's serial number", "serialNumber");

    /** What a row of states may say besides. */
    static final List<SheetField> STATE_DETAILS = List.of(
            STATE_COMPONENT.at("id"),
            SheetField.of("fittedAt", DATE, "When the unit was fitted, from which a time limit runs", "fittedOn"),
            SheetField.of("fittedAtMeter", USE, "The asset's meter then"),
            SERIAL,
            SheetField.of(
                            "remainingLife",
                            KEYWORD,
                            "Of a predicted remaining life: weibull, lognormal, exponential or fixed")
                    .at("remainingLife.distribution"),
            SheetField.of("remainingShape", NUMBER, "Of a Weibull prediction").at("remainingLife.shape"),
            SheetField.of("remainingScale", USE, "Of a Weibull prediction").at("remainingLife.scale"),
            SheetField.of("remainingMean", USE, "Of a lognormal or exponential prediction")
                    .at("remainingLife.mean"),
            SheetField.of("remainingStandardDeviation", USE, "Of a lognormal prediction")
                    .at("remainingLife.standardDeviation"),
            SheetField.of("remainingReliability", FRACTION, "Of a fixed prediction")
                    .at("remainingLife.reliability"));

    static final List<SheetField> STATE = Stream.concat(
                    Stream.of(STATE_ASSET, STATE_COMPONENT, STATE_STATUS, STATE_AGE),
                    STATE_DETAILS.stream().skip(1))
            .toList();

    static final SheetField READ_AT = SheetField.of("readAt", DATE, "When they were read; now if blank", "date");
    static final SheetField METER_REPLACED =
            SheetField.of("meterReplaced", YES_OR_NO, "Yes for the first reading of a new meter");
    static final List<SheetField> READING = List.of(STATE_ASSET, READ_AT, METER, OTHER_METERS, METER_REPLACED);

    static final SheetField DONE_SERVICE = SheetField.of("service", TEXT, "One of its type's services", "serviceId")
            .mandatory();
    static final SheetField DONE_AT = SheetField.of("doneAt", DATE, "When it was last done", "doneOn", "date");
    static final SheetField DONE_AT_METER =
            SheetField.of("doneAtMeter", USE, "The asset's meter then", "meter", "odometer", "mileage");
    static final SheetField DONE_AT_METERS =
            SheetField.of("doneAtMeters", NUMBERS_BY_NAME, "Its other meters then, such as engineHours=4200");
    static final List<SheetField> SERVICE_BOOK =
            List.of(STATE_ASSET, DONE_SERVICE, DONE_AT, DONE_AT_METER, DONE_AT_METERS);

    static final SheetField UNIT = SheetField.of("unit", TEXT, "A label for its use, such as km");

    static final List<SheetField> TYPE = List.of(
            SheetField.of("type", TEXT, "The asset type; it needs each of its subsystems to work", "assetType")
                    .at("id")
                    .mandatory(),
            SheetField.of("setupCost", MONEY, "Paid once for each asset that is worked on in a break"),
            SheetField.of("lostMissionCost", MONEY, "The cost of a mission that is aborted or not started"),
            SheetField.of("maxPeople", WHOLE, "How many can work on one asset at once; blank for no limit"),
            UNIT);

    static final SheetField SUBSYSTEM = SheetField.of(
            "subsystem", TEXT, "The group that the component is in; blank if the asset needs the component itself");
    static final SheetField NEEDED = SheetField.of(
            "needed", WHOLE, "How many of the subsystem's components must work, or all", "mustWork", "atLeast");

    static final List<SheetField> COMPONENT = List.of(
            SheetField.of("component", TEXT, "One position in the asset")
                    .at("id")
                    .mandatory(),
            SheetField.of("distribution", KEYWORD, "weibull, lognormal, exponential or fixed; blank for no lifetime")
                    .at("lifetime.distribution"),
            SheetField.of("shape", NUMBER, "Of a Weibull lifetime").at("lifetime.shape"),
            SheetField.of("scale", USE, "Of a Weibull lifetime").at("lifetime.scale"),
            SheetField.of("mean", USE, "Of a lognormal or exponential lifetime").at("lifetime.mean"),
            SheetField.of("standardDeviation", USE, "Of a lognormal lifetime").at("lifetime.standardDeviation"),
            SheetField.of("reliability", FRACTION, "Of a fixed lifetime: the chance of surviving any mission")
                    .at("lifetime.reliability"),
            SheetField.of("blockInterval", USE, "Replace it before each multiple of this much use"),
            SheetField.of("ageLimit", USE, "Replace it before it passes this age"),
            SheetField.of("timeLimit", PERIOD, "Replace it before it has been fitted this long, such as 6 years"),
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
            SheetField.of("bay", TEXT, "A registered kind of bay that the asset must be in"),
            SheetField.of("clearsPrediction", YES_OR_NO, "Whether it ends a prediction; if blank, a replacement does"));

    static final List<SheetField> SERVICED_TYPE = List.of(
            SheetField.of("type", TEXT, "An asset type, which is added if it is new", "assetType")
                    .at("id")
                    .mandatory(),
            UNIT);

    static final List<SheetField> SERVICE = Stream.concat(
                    Stream.of(
                            SheetField.of("service", TEXT, "Such as an oil change or an inspection")
                                    .at("id")
                                    .mandatory(),
                            SheetField.of("everyUse", USE, "It is due after this much on the asset's own meter"),
                            SheetField.of("everyTime", PERIOD, "Or after this long, such as 6 months"),
                            SheetField.of(
                                    "everyMeter",
                                    NUMBERS_BY_NAME,
                                    "Or after this much on another meter, such as engineHours=500"),
                            SheetField.of("includes", NAMES, "The services that doing this one also does")),
                    ACTION.stream()
                            .filter(field -> !List.of("action", "when", "ageFactor", "clearsPrediction")
                                    .contains(field.name())))
            .toList();

    static final List<SheetField> SERVICES =
            Stream.concat(SERVICED_TYPE.stream(), SERVICE.stream()).toList();

    static final List<SheetField> ASSET_TYPE = Stream.of(TYPE, List.of(SUBSYSTEM, NEEDED), COMPONENT, ACTION)
            .flatMap(List::stream)
            .toList();

    static final SheetField ABSENT_CREW = SheetField.of(
                    "crew", TEXT, "A registered person, or a group of them", "name", "person")
            .mandatory();
    static final SheetField ABSENT_FROM = SheetField.of(
                    "from", DATE, "The first day away, or a day and a time", "start")
            .mandatory();
    static final SheetField ABSENT_UNTIL =
            SheetField.of("until", DATE, "The last day away, or a day and a time; that one day if blank", "to", "end");
    static final SheetField ABSENT_MEMBER = SheetField.of("member", WHOLE, "Which one of a group; all if blank");
    static final SheetField ABSENT_REASON = SheetField.of("reason", TEXT, "Such as leave or training");
    static final List<SheetField> ABSENCE =
            List.of(ABSENT_CREW, ABSENT_FROM, ABSENT_UNTIL, ABSENT_MEMBER, ABSENT_REASON);

    /** The field of that name in a list. */
    static SheetField named(List<SheetField> fields, String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Fields() {}
}
