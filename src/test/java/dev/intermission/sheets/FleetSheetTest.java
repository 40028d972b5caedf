package dev.intermission.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.format.ProblemRules;
import dev.intermission.format.table.Table;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Part;
import dev.intermission.model.Service;
import dev.intermission.model.ShiftPattern;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetSheetTest {
    private static final String TYPE_HEADER =
            "type,subsystem,needed,component,distribution,shape,scale,mean,action,ageFactor,hours\n";

    @Test
    void theTemplatesTogetherMakeAValidFleet() {
        Fleet fleet = new Fleet(
                template(ImportKind.ASSET_TYPES).assetTypes(),
                template(ImportKind.PARTS).parts(),
                template(ImportKind.CREW).crew(),
                template(ImportKind.ASSETS).assets(),
                template(ImportKind.BAYS).bays());

        ProblemRules.check(fleet, Fleet.EMPTY);

        assertThat(fleet.crew().get(0).skills()).containsExactly("electrical", "mechanical");
        assertThat(fleet.parts().get(1).unitPrice()).isEqualTo(1250);
        assertThat(fleet.assetTypes()
                        .get(0)
                        .components()
                        .get(1)
                        .actions()
                        .get(0)
                        .hoursByGrade())
                .isEqualTo(Map.of("apprentice", 3.0));
    }

    @Test
    void theTutorialsSheetsMakeAValidFleet() {
        Function<ImportKind, Fleet> sheet = kind -> new FleetSheet(
                        kind,
                        kind.table(Documents.bytes(Path.of("examples/sheets", kind.slug() + ".csv")), Table.Hints.NONE))
                .read(Map.of());
        Fleet fleet = new Fleet(
                sheet.apply(ImportKind.ASSET_TYPES).assetTypes(),
                sheet.apply(ImportKind.PARTS).parts(),
                sheet.apply(ImportKind.CREW).crew(),
                sheet.apply(ImportKind.ASSETS).assets());

        ProblemRules.check(fleet, Fleet.EMPTY);

        assertThat(fleet.assetTypes().get(0).lostMissionCost()).isEqualTo(2500);
    }

    @Test
    void subsystemsBecomeBlocksInSeries() {
        AssetType type = read(ImportKind.ASSET_TYPES, TYPE_HEADER + """
                bus,,,engine,Weibull,2,900,,repair,1,2
                bus,,,engine,,,,,replace,0,4
                bus,brakes,2,b1,exponential,,,50,,,
                bus,brakes,,b2,exponential,,,50,,,
                bus,brakes,2,b3,exponential,,,50,,,
                bus,b1,1,b1,,,,,,,
                bus,b1,1,spare,exponential,,,9,,,
                bus,doors,All,d1,exponential,,,70,,,
                bus,doors,all,d2,exponential,,,70,,,
                """, Map.of())
                .assetTypes()
                .get(0);

        assertThat(Json.write(type.structure()))
                .isEqualTo("{\"series\":[\"brakes\",{\"parallel\":[\"b1\",\"spare\"]},\"doors\",\"engine\"]}");
        assertThat(Json.write(type.blocks()))
                .isEqualTo(
                        "{\"brakes\":{\"atLeast\":2,\"of\":[\"b1\",\"b2\",\"b3\"]},\"doors\":{\"series\":[\"d1\",\"d2\"]}}");
        assertThat(type.components().get(0).lifetime()).isEqualTo(new Lifetime.Weibull(2, 900));
        assertThat(type.components().get(0).actions()).extracting(Action::id).containsExactly("repair", "replace");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bus,,,e,weibull,2,900,,,,~bus,,,e,weibull,3,,,,,    | row 3, column "shape": "3" contradicts "2" at row 2
            bus,,,e,weibul,2,900,,,,                           | row 2, column "distribution": must be one of
            bus,,,e,weibull,2,,,,,                             | row 2, column "scale": is missing
            bus,,,e,weibull,2,900,5,,,                         | row 2, column "mean": does not go with this distribution
            bus,,,e,,2,9,,,,                                   | row 2, column "distribution": is missing
            bus,,,e,weibull,2,9,,,,~Total,,,f,weibull,2,9,,,,  | row 3, column "type": "Total" looks like a row of totals
            bus,,,e,weibull,2,900,,fix,,1                      | row 2, column "ageFactor": is missing
            bus,,,e,weibull,2,900,,,0,1                        | row 2, column "action": is empty
            bus,s,3,e,weibull,2,900,,,,                        | row 2, column "needed": must say how many of the 1
            bus,s,,e,weibull,2,9,,,,~bus,s,,f,weibull,2,9,,,,  | row 2, column "needed": must say how many of the 2
            bus,s,1,e,weibull,2,9,,,,~bus,s,2,f,weibull,2,9,,,, | row 3, column "needed": "2" contradicts "1"
            bus,,,e,weibull,2,9,,,,~,,,f,weibull,2,9,,,,       | row 3, column "type": is empty
            """)
    void aFaultInATypeIsPlacedAtItsCell(String rows, String message) {
        assertThatThrownBy(() -> read(ImportKind.ASSET_TYPES, TYPE_HEADER + rows.replace('~', '\n'), Map.of()))
                .hasMessageStartingWith(message);
    }

    @Test
    void aBlankCellMeansTheDefaultAndAMissingColumnNoChange() {
        Part known = new Part("pump", 10, 4, new Part.Reconditioned(0.5, 40, 6.0, null, null), 1, 3);

        Fleet fleet = read(ImportKind.PARTS, "Part;Price;Stock\npump;1.250,50 €;\n", Map.of("pump", known));

        assertThat(fleet.parts()).containsExactly(new Part("pump", 1250.5, null, known.reconditioned(), 1, 3));
    }

    @Test
    void aSheetWithFewColumnsAmendsATypeAndRemovesNothing() {
        AssetType known = template(ImportKind.ASSET_TYPES).assetTypes().get(0);

        AssetType type = read(ImportKind.ASSET_TYPES, """
                type,component,distribution,mean
                pump-station,pump-b,exponential,900
                pump-station,valve,exponential,70
                """, Map.of(known.id(), known))
                .assetTypes()
                .get(0);

        assertThat(Json.write(type.structure())).isEqualTo("{\"series\":[\"pumps\",\"motor\",\"valve\"]}");
        assertThat(type.blocks()).isEqualTo(known.blocks());
        assertThat(type.components())
                .containsExactly(
                        known.components().get(0),
                        known.components().get(1),
                        known.components().get(2).withLifetime(new Lifetime.Exponential(900)),
                        new Component("valve", new Lifetime.Exponential(70), List.of()));
    }

    @Test
    void anActionKeepsWhatTheSheetHasNoColumnFor() {
        AssetType known = template(ImportKind.ASSET_TYPES).assetTypes().get(0);

        AssetType type = read(
                        ImportKind.ASSET_TYPES,
                        "type,component,distribution,mean,action,hours\npump-station,motor,exponential,9,replace,5",
                        Map.of(known.id(), known))
                .assetTypes()
                .get(0);

        assertThat(type.components().get(0).actions())
                .containsExactly(new Action("replace", Action.When.ANY, 0, 5, Map.of(), 0, "electrical", "motor"));
    }

    @Test
    void aTargetMayBeAPercentageButNeverABare95() {
        assertThat(read(ImportKind.ASSETS, "id,type,missionDuration,minReliability\n007,bus,10,99.9%", Map.of())
                        .assets())
                .containsExactly(new Asset("007", "bus", 10, 0.999, 1, List.of(), null));
        assertThatThrownBy(() -> read(
                        ImportKind.ASSETS, "id,type,missionDuration,minReliability\na,bus,10,95\na,bus,10,1", Map.of()))
                .hasMessageContaining("row 2, column \"minReliability\": must be a number from 0 to 1")
                .hasMessageContaining("row 3, column \"id\": \"a\" is also in row 2");
    }

    @Test
    void aTypeTakesItsTeamsBaysAndOrderOfWork() {
        AssetType type =
                read(ImportKind.ASSET_TYPES, """
            type,max people,component,after,distribution,mean,action,ageFactor,hours,part,part quantity,needs,bay
            bus,3,brakes,,exponential,9,reline,0,1,pad,4,,pit
            bus,,hub,brakes,exponential,9,replace,0,2,,,fitter=2; welder=1,
            """, Map.of()).assetTypes().get(0);

        assertThat(type.maxPeople()).isEqualTo(3);
        assertThat(type.components().get(0).actions().get(0))
                .returns(4, Action::partsTaken)
                .returns("pit", Action::bay);
        assertThat(type.components().get(1).after()).containsExactly("brakes");
        assertThat(type.components().get(1).actions().get(0).needs()).isEqualTo(Map.of("fitter", 2, "welder", 1));
    }

    @Test
    void eachDepotHasItsOwnRowForAKindOfBay() {
        assertThat(read(ImportKind.BAYS, "bay,count,depot\npit,2,north\npit,,south", Map.of())
                        .bays())
                .containsExactly(new Bay("pit", 2, List.of(), "north"), new Bay("pit", 1, List.of(), "south"));
        assertThatThrownBy(() -> read(ImportKind.BAYS, "bay,depot\npit,north\npit,north", Map.of()))
                .hasMessageContaining("is also in row 2");
    }

    @Test
    void shiftsAreReadAsPeopleWriteThem() {
        List<Crew> crew = read(ImportKind.CREW, """
            id,timeZone,weeklyShifts,shifts
            night,Europe/Paris,"Sun–Tue 22:00 - 6:00; fri,\u00a0Saturday 8:00 am to 12:30 PM",
            day,,,"0-4; 4,5-8"
            """, Map.of()).crew();

        assertThat(crew.get(0).shiftPattern().shifts())
                .containsExactly(
                        new ShiftPattern.Weekly(
                                List.of(DayOfWeek.MONDAY, DayOfWeek.TUESDAY, DayOfWeek.SUNDAY),
                                LocalTime.of(22, 0),
                                LocalTime.of(6, 0)),
                        new ShiftPattern.Weekly(
                                List.of(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY),
                                LocalTime.of(8, 0),
                                LocalTime.of(12, 30)));
        assertThat(crew.get(1).shifts()).containsExactly(new Crew.Shift(0, 4), new Crew.Shift(4.5, 8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        CREW   | id,timeZone,weeklyShifts~a,UTC,mo-fr 08:00-16:00 | row 2, column "weeklyShifts": must be days and times
        CREW   | id,timeZone,weeklyShifts~a,UTC,daily 22:00-06:00; mon 05:00-09:00 | row 2, column "weeklyShifts": the shift from 05:00 on monday overlaps
        CREW   | id,timeZone,weeklyShifts~a,,mon 08:00-16:00 | row 2, column "timeZone": is missing
        CREW   | id,shifts~a,08:00-16:00 | row 2, column "shifts": must be hours from the break's start
        ASSETS | id,type,missionDuration,timeZone,usuallyArrives,usuallyLeaves~a,b,1,UTC,19.30,5:00 | row 2, column "usuallyArrives": must be a time of day
        """)
    void aFaultInATimeIsPlacedAtItsCell(ImportKind kind, String rows, String message) {
        assertThatThrownBy(() -> read(kind, rows.replace('~', '\n'), Map.of())).hasMessageStartingWith(message);
    }

    private static Fleet template(ImportKind kind) {
        return read(kind, new String(kind.template(), StandardCharsets.UTF_8), Map.of());
    }

    private static Fleet read(ImportKind kind, String csv, Map<String, ? extends Record> registered) {
        return new FleetSheet(kind, kind.table(csv.getBytes(StandardCharsets.UTF_8), Table.Hints.NONE))
                .read(registered);
    }

    @ParameterizedTest
    @CsvSource({
        "everyTime, 6 months, P6M",
        "everyTime, 1 Year and 6 mo, P1Y6M",
        "everyTime, every 2 weeks, P14D",
        "everyTime, p1y, P1Y",
        "Every time (months), 6, P6M",
        "Every time (months), 90 days, P90D"
    })
    void aTimeIsReadInOrdinaryWords(String heading, String cell, Period period) {
        assertThat(read(ImportKind.SERVICES, "type,service,hours," + heading + "\nbus,test,1," + cell, Map.of())
                        .assetTypes()
                        .get(0)
                        .services()
                        .get(0)
                        .everyTime())
                .isEqualTo(period);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ASSET_TYPES | type,component,Age limit (months)~bus,hose,72    | head the column "Time limit (months)"
        ASSET_TYPES | type,component,Scale [yrs]~bus,hose,72           | is that counted in yrs?
        ASSET_TYPES | type,component,timeLimit~bus,hose,72             | must be whole days, weeks, months or years
        ASSET_TYPES | type,component,timeLimit~bus,hose,1.5 years      | must be whole days, weeks, months or years
        SERVICES    | type,service,hours,Every use (days)~bus,test,1,7 | head the column "Every time (days)"
        ASSETS      | id,type,meter,statesAt~a,bus,1,01/02/2026        | either number could be the month
        ASSETS      | id,type,meter,statesAt~a,bus,1,1-2-26            | is it 1 February or 2 January?
        ASSETS      | id,type,meter,statesAt~a,bus,1,31/02/2026        | must be a date
        ASSETS      | id,type,meter,statesAt~a,bus,1,March 2026        | must be a date
        """)
    void timeIsNeverTakenForUseAndNoDateIsGuessed(ImportKind kind, String sheet, String question) {
        assertThatThrownBy(() -> read(kind, sheet.replace('~', '\n'), Map.of())).hasMessageContaining(question);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-31",
                "31/03/2026",
                "3/31/2026",
                "31.3.2026",
                "31 Mar 2026",
                "31-Mar-26",
                "31/03/26",
                "Tuesday, 31st March 2026",
                "March 31st, 2026",
                "Mar. 31, 2026 12:00 PM",
                "31. März 2026",
                "31 de marzo de 2026",
                "20260331",
                "31MAR2026",
                "2026年3月31日",
                "2026.03.31",
                "2026-03-31T14:00:00+02:00",
                "2026-03-31 12:00"
            })
    void aDateIsReadHoweverItIsWritten(String date) {
        assertThat(read(ImportKind.ASSETS, "id;type;meter;statesAt\na;bus;1;" + date, Map.of())
                        .assets()
                        .get(0)
                        .statesAt())
                .isEqualTo("2026-03-31T12:00:00Z");
    }

    @Test
    void componentsAndServicesComeOnSheetsOfTheirOwnAndNeitherUndoesTheOther() {
        AssetType serviced = read(
                        ImportKind.SERVICES,
                        "type,unit,service,everyUse,includes,hours\nbus,km,oil,10000,,1\nbus,,major,30000,oil,3",
                        Map.of())
                .assetTypes()
                .get(0);
        AssetType whole = read(
                        ImportKind.ASSET_TYPES,
                        "type,component,Time limit (years)\nbus,hose,6",
                        Map.of("bus", serviced))
                .assetTypes()
                .get(0);
        AssetType amended = read(ImportKind.SERVICES, "type,service,cost\nbus,major,300", Map.of("bus", whole))
                .assetTypes()
                .get(0);

        assertThat(whole.services()).isEqualTo(serviced.services());
        assertThat(amended.unit()).isEqualTo("km");
        assertThat(amended.components())
                .extracting(Component::lifetime, Component::timeLimit)
                .containsExactly(tuple(Component.NO_LIFETIME, Period.ofYears(6)));
        assertThat(amended.services())
                .extracting(Service::id, Service::includes, Service::cost)
                .containsExactly(tuple("oil", List.of(), 0.0), tuple("major", List.of("oil"), 300.0));
    }

    @ParameterizedTest
    @CsvSource({"31/03/2026, 2026-02-01T12:00:00Z", "03/31/2026, 2026-01-02T12:00:00Z"})
    void aColumnsOtherDatesSayWhichNumberIsTheMonth(String other, String meant) {
        assertThat(read(ImportKind.ASSETS, "id,type,meter,statesAt\na,bus,1,01/02/2026\nb,bus,1," + other, Map.of())
                        .assets()
                        .get(0)
                        .statesAt())
                .isEqualTo(meant);
    }

    @Test
    void aBayIsClosedForSomeHoursOfEveryBreak() {
        assertThat(read(ImportKind.BAYS, "id,count,closed\npit,2,1: 0-4; 2: 6-7.5", Map.of())
                        .bays()
                        .get(0)
                        .taken())
                .containsExactly(new Bay.Taken(1, 0, 4), new Bay.Taken(2, 6, 7.5));
    }
}
