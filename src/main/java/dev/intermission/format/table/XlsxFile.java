package dev.intermission.format.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.intermission.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * What the sheets of an xlsx file share (ECMA-376, part 1, clause 18). It is read here because fastexcel drops the type of a
 * formula's result, so that an error passes as text, and refuses a whole workbook for one ISO date.
 */
final class XlsxFile {
    private static final int MOST_UNPACKED_BYTES = 100 << 20;
    private static final int MOST_SHEETS = 200;
    private static final String ZIP = "PK\3\4";
    private static final String OLE = "\320\317\21\340";
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Takes the start of an element, and says whether to go on. */
    interface Visitor {
        boolean visit(XMLStreamReader element) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final List<Grid> sheets = new ArrayList<>();
    private boolean from1904;

    private XlsxFile(ZipFile zip) {
        this.zip = zip;
    }

    static boolean isOne(byte[] bytes) {
        return Set.of(ZIP, OLE).contains(signature(bytes));
    }

    private static String signature(byte[] bytes) {
        return bytes.length < 8 ? "" : new String(bytes, 0, 4, StandardCharsets.ISO_8859_1);
    }

    /** The visible sheets. The archive is in memory, so it holds nothing that needs closing. */
    static List<Grid> sheets(byte[] bytes) {
        if (signature(bytes).equals(OLE)) {
            throw new InvalidInputException(
                    "", "this is an old .xls workbook, or one with a password; save it as .xlsx with none, or as CSV");
        }
        try {
            XlsxFile book = new XlsxFile(ZipFile.builder().setByteArray(bytes).get());
            book.listParts();
            book.readSheetList();
            return book.sheets;
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** Counts the bytes themselves, since the sizes that an archive declares may be false. */
    private void listParts() throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put(key(entry.getName()), entry);
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    total += read;
                    if (total > MOST_UNPACKED_BYTES) {
                        throw new InvalidInputException(
                                "",
                                "the workbook unpacks to more than " + (MOST_UNPACKED_BYTES >> 20)
                                        + " MB; save the sheet as CSV");
                    }
                }
            }
        }
    }

    private void readSheetList() {
        String main = related("").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> related = related(main);
        readStrings(related.getOrDefault("sharedStrings", "xl/sharedStrings.xml"));
        readStyles(related.getOrDefault("styles", "xl/styles.xml"));
        visit(main, element -> {
            if (element.getLocalName().equals("workbookPr")) {
                from1904 |= Set.of("1", "true").contains(attribute(element, "date1904"));
            } else if (element.getLocalName().equals("sheet")
                    && Set.of("", "visible").contains(attribute(element, "state"))) {
                sheets.add(new SheetGrid(
                        this, attribute(element, "name"), related.getOrDefault(attribute(element, "id"), "")));
            }
            return sheets.size() < MOST_SHEETS;
        });
    }

    /** The parts that one refers to, each by the id of the reference and by its type. */
    private Map<String, String> related(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> related = new HashMap<>();
        visitIfThere(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            String target = attribute(element, "Target");
            String type = attribute(element, "Type");
            String path = target.startsWith("/") ? target : folder + target;
            related.put(attribute(element, "Id"), path);
            related.put(type.substring(type.lastIndexOf('/') + 1), path);
            return true;
        });
        return related;
    }

    private void readStrings(String part) {
        visitIfThere(part, element -> !element.getLocalName().equals("si") || strings.add(richText(element)));
    }

    private void readStyles(String part) {
        Map<String, CellFormat> formats = new HashMap<>();
        visitIfThere(part, element -> {
            switch (element.getLocalName()) {
                case "numFmt" ->
                    formats.put(attribute(element, "numFmtId"), CellFormat.of(attribute(element, "formatCode")));
                case "xf" -> styles.add(formats.computeIfAbsent(attribute(element, "numFmtId"), CellFormat::builtIn));
                // Those before it are the named styles, which no cell refers to.
                case "cellXfs" -> styles.clear();
                default -> {}
            }
            return true;
        });
    }

    String sharedString(int index) {
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    boolean countsDaysFrom1904() {
        return from1904;
    }

    private void visitIfThere(String part, Visitor visitor) {
        if (parts.containsKey(key(part))) {
            visit(part, visitor);
        }
    }

    void visit(String part, Visitor visitor) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(Objects.requireNonNull(parts.get(key(part))))) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT && !visitor.visit(xml)) {
                    return;
                }
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** Moves to the start of the next element inside the named one, if there is another. */
    static boolean nextWithin(XMLStreamReader xml, String name) throws XMLStreamException {
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(name)) {
            if (xml.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    /** The runs of a text. The guides to pronunciation come after them, and are left out. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextWithin(xml, name)) {
            phonetic |= xml.getLocalName().equals("rPh");
            if (xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** In any namespace; empty if there is none. */
    static String attribute(XMLStreamReader element, String name) {
        for (int i = 0; i < element.getAttributeCount(); i++) {
            if (element.getAttributeLocalName(i).equals(name)) {
                return element.getAttributeValue(i);
            }
        }
        return "";
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** A damaged file shows as whatever exception its reading runs into. */
    private static InvalidInputException unreadable(Exception cause) {
        return cause instanceof InvalidInputException invalid
                ? invalid
                : new InvalidInputException(
                        "", "this is not a readable xlsx workbook; save it again as .xlsx or as CSV");
    }
}
