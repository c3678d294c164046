package org.isotherm.data.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/**
 * An xlsx workbook. fastexcel's reader is not used, since it gives no merged cells, and refuses workbooks without
 * styles and cells that hold ISO dates. POI's is many times larger, and slow to start.
 */
final class XlsxBook implements Book {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private final Path file;
    private final List<Tab> tabs = new ArrayList<>();
    private final Map<String, String> sheetParts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private SheetDates dates = new SheetDates(false);

    XlsxBook(Path file, Progress progress) {
        this.file = file;
        try (XlsxParts parts = new XlsxParts(file)) {
            WorkbookCheck.check(file, progress);
            String main = parts.links("").values().stream()
                    .filter(link -> link.type().equals("officeDocument"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("it names no workbook"))
                    .path();
            if (!main.endsWith(".xml")) {
                throw new InputException(
                        file + " is a binary workbook (xlsb), which Isotherm does not read. Save it as xlsx or CSV.");
            }
            Map<String, XlsxParts.Link> links = parts.links(main);
            readTabs(parts, main, links);
            for (XlsxParts.Link link : links.values()) {
                if (link.type().equals("sharedStrings") && parts.has(link.path())) {
                    parts.walk(
                            link.path(),
                            (element, reader) -> !element.equals("si") || strings.add(XlsxParts.richText(reader)));
                } else if (link.type().equals("styles") && parts.has(link.path())) {
                    readStyles(parts, link.path());
                }
            }
        } catch (IOException | XMLStreamException | NumberFormatException e) {
            throw damaged(e);
        }
    }

    private void readTabs(XlsxParts parts, String main, Map<String, XlsxParts.Link> links)
            throws IOException, XMLStreamException {
        parts.walk(main, (element, reader) -> {
            XlsxParts.Link link = links.get(XlsxParts.attribute(reader, "id"));
            if (element.equals("workbookPr")
                    && XlsxParts.attribute(reader, "date1904").matches("1|true")) {
                dates = new SheetDates(true);
            } else if (element.equals("sheet") && link != null) {
                tabs.add(new Tab(
                        XlsxParts.attribute(reader, "name"),
                        XlsxParts.attribute(reader, "state").matches("|visible")));
                sheetParts.put(XlsxParts.attribute(reader, "name"), link.path());
            }
            return true;
        });
    }

    private void readStyles(XlsxParts parts, String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        parts.walk(part, (element, reader) -> {
            if (element.equals("numFmt")) {
                codes.put(XlsxParts.attribute(reader, "numFmtId"), XlsxParts.attribute(reader, "formatCode"));
            }
            for (int style = 0; element.equals("cellXfs") && XlsxParts.nextWithin(reader, element); ) {
                if (reader.getLocalName().equals("xf")) {
                    String id = XlsxParts.attribute(reader, "numFmtId");
                    dateStyles.set(
                            style++, !id.isEmpty() && SheetDates.isDateFormat(Integer.parseInt(id), codes.get(id)));
                }
            }
            return !element.equals("cellXfs");
        });
    }

    private InputException damaged(Exception cause) {
        return new InputException(
                file + " is a damaged or cut off workbook (" + cause.getMessage() + "). Fetch or save it again.",
                cause);
    }

    @Override
    public String format() {
        return "xlsx";
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void read(String sheet, Progress progress, Predicate<Row> visitor) {
        Row row = new Row();
        walk(sheet, (element, reader) -> {
            progress.checkCancelled();
            if (element.equals("row")) {
                readRow(sheet, reader, row);
            }
            return !element.equals("row") || visitor.test(row);
        });
    }

    private void readRow(String sheet, XMLStreamReader reader, Row row) throws XMLStreamException {
        try {
            String number = XlsxParts.attribute(reader, "r");
            row.clear(Math.max(row.line + 1, number.isEmpty() ? 0 : Long.parseLong(number)));
            while (XlsxParts.nextWithin(reader, "row")) {
                if (reader.getLocalName().equals("c")) {
                    readCell(sheet, reader, row);
                }
            }
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw damaged(e);
        }
    }

    private void readCell(String sheet, XMLStreamReader reader, Row row) throws XMLStreamException {
        String address = XlsxParts.attribute(reader, "r");
        String type = XlsxParts.attribute(reader, "t");
        String style = XlsxParts.attribute(reader, "s");
        String value = null;
        boolean isFormula = false;
        while (XlsxParts.nextWithin(reader, "c")) {
            switch (reader.getLocalName()) {
                case "v" -> value = reader.getElementText();
                case "is" -> value = XlsxParts.richText(reader);
                default -> isFormula |= reader.getLocalName().equals("f");
            }
        }
        if (isFormula && (value == null || value.isEmpty() && !type.equals("str"))) {
            throw new InputException(file + ", sheet '" + sheet + "': the formula in " + address
                    + " has no saved value. Open the workbook in a spreadsheet, and save it.");
        }
        if (value == null || value.isEmpty()) {
            return;
        }
        for (int column = address.isEmpty() ? 0 : column(address); row.count() < column; ) {
            row.add("");
        }
        switch (type) {
            case "s" -> row.add(strings.get(Integer.parseInt(value.strip())));
            case "b" -> row.add(value.strip().matches("1|true") ? "TRUE" : "FALSE");
            case "d" -> row.add(SheetDates.text(value));
            case "", "n" ->
                dates.add(row, Double.parseDouble(value), !style.isEmpty() && dateStyles.get(Integer.parseInt(style)));
            default -> row.add(value);
        }
    }

    /** From 0, for an address such as AB12. */
    private static int column(String address) {
        int number = 0;
        for (int i = 0; i < Math.min(3, address.length()) && address.charAt(i) >= 'A'; i++) {
            number = 26 * number + address.charAt(i) - 'A' + 1;
        }
        return number - 1;
    }

    /** A sheet lists them after its rows. */
    @Override
    public List<Merge> merges(String sheet, Progress progress) {
        List<Merge> merges = new ArrayList<>();
        walk(sheet, (element, reader) -> {
            if (element.equals("row")) {
                progress.checkCancelled();
            } else if (element.equals("mergeCell")) {
                Matcher range = RANGE.matcher(XlsxParts.attribute(reader, "ref"));
                if (range.matches()) {
                    merges.add(new Merge(
                            column(range.group(1)), Long.parseLong(range.group(2)), Long.parseLong(range.group(3))));
                }
            }
            return true;
        });
        return merges;
    }

    private void walk(String sheet, XlsxParts.Visitor visitor) {
        try (XlsxParts parts = new XlsxParts(file)) {
            parts.walk(sheetParts.get(sheet), visitor);
        } catch (IOException | XMLStreamException e) {
            throw damaged(e);
        }
    }
}
