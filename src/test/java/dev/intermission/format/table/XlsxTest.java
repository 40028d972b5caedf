package dev.intermission.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells as Excel and other programs write them, in workbooks that are put together here by hand. */
class XlsxTest {
    private static final Column ID = Column.text("id").mandatory();
    private static final Column CELL = Column.text("cell");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        0000                  | 42      | 0042
        0000                  | 123456  | 123456
        &quot;BUS-&quot;000   | 7       | BUS-007
        \\V00\\-000           | 1042    | V01-042
        000-00                | 0       | 000-00
        0.00                  | 1.1     | 1.10
        0.0#                  | 0.5     | 0.5
        General               | 1234.5  | 1234.5
        &quot;No. &quot;General | 12    | No. 12
        [Blue]#,##0_);(0)     | 1234    | 1234
        0.00E+00              | 1200    | 1200
        @                     | 42      | 42
        """)
    void aNumberInAColumnOfTextIsAsTheSheetShowsIt(String format, String number, String shown) throws IOException {
        byte[] book = book("", format, "<c s='1'><v>" + number + "</v></c>");

        assertThat(read(book, Cell::text)).containsExactly(shown);
        assertThat(read(book, Cell::number)).containsExactly(Double.parseDouble(number));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <c t='e'><f>NA()</f><v>#N/A</v></c>       | the error "#N/A"
        <c t='e'><v>#GETTING_DATA</v></c>         | the error "#GETTING_DATA"
        <c t='str'><f>A1</f><v>#REF!</v></c>      | the error "#REF!"
        <c><f>1+1</f></c>                         | a formula whose result was not saved
        <c><f>1+1</f><v></v></c>                  | a formula whose result was not saved
        <c t='d'><v>2021-07-15</v></c>            | a date or a time
        """)
    void whatIsNotTextIsRefusedWithItsCellButOnlyInAColumnThatIsRead(String cell, String what) throws IOException {
        byte[] book = book("", "0", cell);

        assertThatThrownBy(() -> read(book, Cell::text))
                .hasMessageStartingWith("row 2, column \"cell\": must be text, not " + what);
        assertThat(Table.read(book, "", List.of(ID), Table.Hints.NONE).rows()).hasSize(1);
    }

    @Test
    void anErrorThatWasSavedAsCsvIsRefusedToo() {
        assertThatThrownBy(() -> read("id,cell\na,#DIV/0!\nb,#7".getBytes(StandardCharsets.UTF_8), Cell::text))
                .hasMessage("row 2, column \"cell\": must be text, not the error \"#DIV/0!\"");
    }

    @Test
    void formulasThatGiveNothingAreBlankCellsAndBlankRows() throws IOException {
        String empty = "<c t='str'><f>IF(TRUE,\"\",1)</f><v></v></c>";
        String shared = "<c t='str'><f t='shared' si='0'/><v/></c>";

        assertThat(read(book("", "0", empty + "</row><row>" + empty + shared), Cell::isBlank))
                .containsExactly(true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        0 | <c t='d'><v>2021-07-15T00:00:00</v></c>      | 2021-07-15T12:00:00Z
        0 | <c t='d'><v>2021-07-15T06:30:00.000Z</v></c> | 2021-07-15T06:30:00Z
        0 | <c s='1'><f>TODAY()</f><v>44392</v></c>      | 2021-07-15T12:00:00Z
        1 | <c s='1'><v>42930.25</v></c>                 | 2021-07-15T06:00:00Z
        """)
    void aDateIsReadHoweverItIsStored(String from1904, String cell, Instant meant) throws IOException {
        assertThat(read(book("<workbookPr date1904='" + from1904 + "'/>", "[$-409]d\\-mmm\\-yy;@", cell), Cell::date))
                .containsExactly(meant);
    }

    @Test
    void richTextIsItsRunsWithoutTheGuideToPronunciation() throws IOException {
        assertThat(read(book("", "0", "<c t='s'><v>0</v></c>"), Cell::text)).containsExactly("水泵 A\tB");
    }

    private static <T> List<T> read(byte[] file, Function<Cell, T> reader) {
        Table table = Table.read(file, "", List.of(ID, CELL), Table.Hints.NONE);
        List<T> cells =
                table.rows().stream().map(row -> reader.apply(row.get(CELL))).toList();
        table.throwIfFaulty();
        return cells;
    }

    /** With no addresses of rows or cells. Its style 1 has the format. */
    private static byte[] book(String properties, String format, String cell) throws IOException {
        String text = "<c t='inlineStr'><is><t>%s</t></is></c>";
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                        "<workbook xmlns:r='urn:r'>" + properties
                                + "<sheets><sheet name='S' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='s' Target='/xl/sheet.xml'/></Relationships>",
                "xl/styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                                + "'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/sharedStrings.xml",
                        "<sst><si><r><t>水泵</t></r><r><t> A_x0009_B</t></r><rPh><t>ポンプ</t></rPh></si></sst>",
                "xl/sheet.xml",
                        "<worksheet><sheetData><row>"
                                + (text + text + "</row><row>" + text).formatted("id", "cell", "a") + cell
                                + "</row></sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
