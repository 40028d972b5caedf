package dev.intermission.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.format.table.Table;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HeadingGuessesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        FLEET | Fleet No,Model,Odometer (km),Last service date,Km at last service,Inspection date,Notes~1,A,9,1/2/26,8,3/4/26,x | id type meter lastServiceAt lastServiceMeter lastInspectionAt -
        FLEET | Depot list~~Reg;Bus #;Make & Model;Mileage;Last Svc;Svc Odo;Inspection~AB1;1;A;9;1 Feb 26;8;30/4/27 | - id type meter lastServiceAt lastServiceMeter inspectionDueAt
        FLEET | Unit,Vehicle Type,Year,Current km,Next service km,Last PM (km),MOT expiry,Garage~101,A,2019,9,12,8,1/1/20,N | id type - meter - lastServiceMeter inspectionDueAt depot
        FLEET | Vehicle ID,Chassis No,Model,Odo,Reading date,Service interval (km),Service interval (months)~1,2,A,9,1/2/26,15000,6 | id - type meter statesAt serviceEveryUse serviceEveryTime
        PARTS | Item No,Description,Unit cost,Qty on hand,Min~a,b,1,2,3 | id - price stock reorderPoint
        CREW  | Mechanic,Trade,Rate per hour,Phone number~a,b,30,555   | id skills hourlyRate -
        METER_READINGS | Vehicle,Timestamp,Date,Km~a,x,2026-01-01,3  | asset - readAt meter
        """)
    void ordinaryHeadingsAreRecognisedByTheirWordsAndTheirCells(ImportKind kind, String sheet, String columns) {
        byte[] file = sheet.replace('~', '\n').getBytes(StandardCharsets.UTF_8);

        assertThat(HeadingGuesses.of(kind, kind.survey(file, Table.Hints.NONE), LocalDate.of(2026, 12, 1))
                        .values())
                .containsExactly(columns.replace("-", "").split(" ", -1));
    }

    @ParameterizedTest
    @EnumSource
    void aTemplatesOwnHeadingsAreGuessedAsThemselves(ImportKind kind) {
        assertThat(HeadingGuesses.of(kind, kind.survey(kind.template(), Table.Hints.NONE), LocalDate.EPOCH))
                .hasSameSizeAs(kind.columns())
                .allSatisfy((heading, column) -> assertThat(column).isEqualTo(heading));
    }
}
