package dev.intermission.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.model.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Column NAME = Column.text("name").mandatory();
    private static final Column AGE = Column.number("entryAge").mandatory();
    private static final Column COUNT = Column.number("count");
    private static final List<String> CLEAN = List.of("pompe à eau=1234.5", "b=7.0");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,entryAge\npompe à eau,1234.5\nb,7",
                "\uFEFF NAME ,Entry age (h),notes\r\npompe a\u0300 eau , 1.2345e3,x\r\n\r\n,,\r\nb,7.0,\r\n",
                "Fleet \"north\", March\nname\n\nentry_age;Name\r1234,5;pompe à eau\r7;b\r",
                "sep=;\nname;entryAge\npompe à eau;1.234,5\nname;entryAge\nb;７\n",
                "name;entryAge\npompe à eau;1\u00A0234,5\nb;7\n",
                "name\tentryAge\t\npompe à eau\t1,234.5\t\nb\t7\t\n",
                "\"name\", \"entryAge\"\n\"pompe à eau\", \"1,234.5\"\n\"b\", \"7\"\n"
            })
    void aFileAsPeopleSaveItReadsAsACleanOne(String text) {
        assertThat(read(text)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void anEncodingIsRecognised(String charset) {
        assertThat(read("name,entryAge\npompe à eau,1234.5\nb,7".getBytes(Charset.forName(charset)), Table.Hints.NONE))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Насос", "GBK, 水泵阀门", "windows-31j, ポンプ", "EUC-KR, 냉각수", "UTF-8, Müller"})
    void anotherCodePageOrAMixIsRefusedAndNotMisread(String charset, String name) {
        byte[] bytes = ("name,entryAge\n" + name + ",1\n?,2").getBytes(Charset.forName(charset));
        bytes[bytes.length - 3] = (byte) 0xE9;

        assertThatThrownBy(() -> read(bytes, Table.Hints.NONE)).hasMessageStartingWith("line 2: the encoding is not");
    }

    @Test
    void richWesternTextStillPassesAsWindows1252() {
        String name = "«\u00A0Été\u00A0» manutenção ———— jäähdytin";

        assertThat(read(("name,entryAge\n" + name + ",1").getBytes(Charset.forName("windows-1252")), Table.Hints.NONE))
                .containsExactly(name + "=1.0");
    }

    @Test
    void aThousandsMarkIsSettledByTheOtherNumbersOrByTheUser() {
        assertThat(read("name;entryAge\na;1.234\nb;0,5")).containsExactly("a=1234.0", "b=0.5");
        assertThat(read("name;entryAge\na;1.234\nb;0.5")).containsExactly("a=1.234", "b=0.5");
        assertThat(read("name;entryAge\na;1,234")).containsExactly("a=1.234");
        assertThat(read("name,entryAge\na,1.234")).containsExactly("a=1.234");
        assertThat(read(
                        "name;entryAge\na;1.234".getBytes(StandardCharsets.UTF_8),
                        new Table.Hints(null, DecimalMark.COMMA)))
                .containsExactly("a=1234.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name;entryAge~~a;1.234         | row 3, column "entryAge": "1.234" is ambiguous
            name,entryAge~a,"1,234"        | row 2, column "entryAge": "1,234" is ambiguous
            name,entryAge~a,03/04/2025     | row 2, column "entryAge": must be a number of 0 or more, not "03/04/2025"
            name,entryAge~a,NaN            | must be a number
            name,entryAge~a,-1             | must be a number
            name,entryAge~a,10³            | must be a number
            name,entryAge~a,1e999          | must be at most 1e15
            name,entryAge~a,               | row 2, column "entryAge": is empty
            name,entryAge~a,12,5           | row 2: it has more cells than the header
            name,entryAge~a,1~"b,2~c,3     | row 3: a quotation mark opens here
            name,entryAge,cuont~a,1,2      | unknown column "cuont"; did you mean "count"?
            name,entryAge,Entry Age~a,1,2  | the column "entryAge" is there more than once
            Title~name;hours~a;1           | row 2: there is no column "entryAge"; the headings are "name", "hours"
            name,entryAge~                 | there are no rows under the header
            ~                              | the file is empty
            """)
    void whatIsAmbiguousOrUnknownIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWorkbooksOwnDateIsItsNoonUnlessItHasATime() throws IOException {
        Column done = Column.text("done").mandatory();
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("book");
            sheet.value(0, 0, "done");
            sheet.value(1, 0, LocalDate.of(2025, 4, 3));
            sheet.value(2, 0, LocalDate.of(2025, 4, 3).atTime(7, 20));
            sheet.range(1, 0, 2, 0).style().format("dd/mm/yyyy").set();
        });

        assertThat(Table.read(bytes, "book", List.of(done), Table.Hints.NONE).rows())
                .extracting(row -> row.get(done).date().toString())
                .containsExactly("2025-04-03T12:00:00Z", "2025-04-03T07:20:00Z");
    }

    @Test
    void theSheetWithTheColumnsIsFoundInAWorkbook() throws IOException {
        byte[] bytes = workbook(book -> {
            book.newWorksheet("Read me").value(0, 0, "name");
            Worksheet sheet = sheet(book, "Data");
            sheet.value(3, 1, "pompe à eau");
            sheet.value(3, 2, 1234.5);
            sheet.style(3, 2).format("#,##0.0 \"hours\";[Red]0").set();
            sheet.value(5, 1, "b");
            sheet.value(5, 2, "7");
        });

        assertThat(read(bytes, Table.Hints.NONE)).isEqualTo(CLEAN);
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length / 2), Table.Hints.NONE))
                .hasMessageContaining("not a readable xlsx");
    }

    @Test
    void aWorkbookNeverPassesADateOffAsANumberNorOneSheetAsAnother() throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "2024").value(3, 1, "a");
            Worksheet sheet = sheet(book, "2025");
            sheet.value(3, 1, "a");
            sheet.value(3, 2, LocalDate.of(2025, 4, 3));
            sheet.style(3, 2).format("dd/mm/yyyy").set();
        });

        assertThatThrownBy(() -> read(bytes, Table.Hints.NONE))
                .hasMessageContaining("several sheets have these columns: \"2024\", \"2025\"");
        assertThatThrownBy(() -> read(bytes, new Table.Hints("2025", null)))
                .hasMessageContaining("row 4, column \"Entry age\": must be a number of 0 or more, not a date");
    }

    @Test
    void aTimeOfDayMayBeTextOrAWorkbooksOwnButNotADate() throws IOException {
        Column leaves = Column.text("leaves");
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("times");
            sheet.value(0, 0, "leaves");
            sheet.value(1, 0, (5 * 60 + 10) / 1440.0);
            sheet.value(2, 0, "12:05 AM");
            sheet.value(3, 0, "24:00:00");
            sheet.value(4, 0, 45_000.25);
            sheet.range(1, 0, 4, 0).style().format("hh:mm").set();
        });
        Table table = Table.read(bytes, "times", List.of(leaves), Table.Hints.NONE);

        assertThat(table.rows().stream()
                        .map(row -> row.get(leaves).timeOfDay().toString())
                        .toList())
                .startsWith("05:10", "00:05", "00:00");
        assertThatThrownBy(table::throwIfFaulty).hasMessageContaining("row 5").hasMessageNotContaining("row 4");
    }

    @Test
    void aWorkbookWithNoStylesIsRead() throws IOException {
        String text = "<c t='inlineStr'><is><t>%s</t></is></c>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='S' sheetId='1' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='s' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml",
                        ("<worksheet><sheetData><row>" + text + text + "</row><row>" + text
                                        + "<c><f>3+4</f><v>7</v></c></row></sheetData></worksheet>")
                                .formatted("name", "entryAge", "b"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }

        assertThat(read(bytes.toByteArray(), Table.Hints.NONE)).containsExactly("b=7.0");
    }

    @Test
    void writtenTextNeverStartsAFormula() {
        byte[] csv = new CsvWriter()
                .row("=1+1", " @x", "a;-b", "say \"hi\"", "truck-1", -1.5, null, 7)
                .bytes();

        assertThat(new String(csv, StandardCharsets.UTF_8))
                .isEqualTo("\uFEFF'=1+1,' @x,\"a;'-b\",\"say \"\"hi\"\"\",truck-1,-1.5,,7\r\n");
    }

    private static List<String> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8), Table.Hints.NONE);
    }

    private static List<String> read(byte[] bytes, Table.Hints hints) {
        Table table = Table.read(bytes, "units", List.of(NAME, AGE, COUNT), hints);
        List<String> rows = table.rows().stream()
                .map(row -> row.get(NAME).text() + "=" + row.get(AGE).number())
                .toList();
        table.throwIfFaulty();
        return rows;
    }

    private static Worksheet sheet(Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "A title");
        sheet.value(2, 1, "Name");
        sheet.value(2, 2, "Entry age");
        return sheet;
    }

    private static byte[] workbook(Consumer<Workbook> filler) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            filler.accept(book);
        }
        return bytes.toByteArray();
    }
}
