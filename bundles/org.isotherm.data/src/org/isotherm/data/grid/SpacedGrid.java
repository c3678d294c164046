package org.isotherm.data.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.Limits;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Progress;

/** Text with blanks between cells. Berkeley Earth's files are such, with their column names inside comments. */
final class SpacedGrid implements Grid {
    private static final Pattern BERKELEY_NAMES = Pattern.compile("(?im)^%[ \t]*Year,.*Anomaly.*");
    private static final Pattern CELL = Pattern.compile("\"([^\"]*+)\"|(\\S++)");

    private final TextInput input;
    private final boolean berkeley;
    private final boolean isSet;
    private final boolean quotesText;
    private final List<Decision> decisions;

    SpacedGrid(TextInput input, String head, boolean isSet) {
        this.input = input;
        this.isSet = isSet;
        quotesText = QuotedText.holdsFor(head);
        decisions = QuotedText.decisions(head);
        berkeley = isBerkeley(head);
    }

    static boolean isBerkeley(String head) {
        return BERKELEY_NAMES.matcher(head).find();
    }

    @Override
    public String origin() {
        return input.origin;
    }

    @Override
    public List<Finding> findings() {
        return Stream.concat(input.findings.stream(), Stream.of(new Finding("separator", "space", isSet)))
                .toList();
    }

    /** In Berkeley Earth's files only the comments have accents. */
    @Override
    public List<Diagnostic> warnings() {
        return berkeley ? List.of() : input.warnings;
    }

    @Override
    public List<Decision> decisions() {
        return Stream.concat(input.decisions.stream(), decisions.stream()).toList();
    }

    @Override
    public boolean quotesText() {
        return quotesText;
    }

    @Override
    public boolean keepsPlaces() {
        return false;
    }

    @Override
    public boolean prefersFirstTable() {
        return berkeley;
    }

    @Override
    public void read(Progress progress, Predicate<Row> visitor) {
        Row row = new Row();
        StringBuilder buffer = new StringBuilder();
        String previous = "";
        try (BufferedReader in = new BufferedReader(input.open(progress))) {
            for (long number = 1; readLine(in, buffer); number++) {
                String line = buffer.toString().strip();
                row.clear(number);
                if (berkeley && BERKELEY_NAMES.matcher(line).matches()) {
                    berkeleyNames(previous, line).forEach(row::add);
                } else if (line.startsWith("%") || line.startsWith("#")) {
                    // The spans above Berkeley Earth's names are part of them, and no title.
                    row.add(
                            line.length() == 1 || berkeley && line.contains("Five-year")
                                    ? ""
                                    : "# " + line.substring(1).strip());
                } else {
                    CELL.matcher(line)
                            .results()
                            .forEach(cell -> row.add(
                                    quotesText && "NA".equals(cell.group(2))
                                            ? QuotedText.MISSING
                                            : cell.group(cell.group(1) == null ? 2 : 1)));
                }
                previous = line;
                if (!visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw input.explain(e);
        }
    }

    /** As {@link BufferedReader#readLine}, but bounded. */
    private boolean readLine(BufferedReader in, StringBuilder line) throws IOException {
        line.setLength(0);
        int letter = in.read();
        for (; letter >= 0 && letter != '\n' && letter != '\r'; letter = in.read()) {
            Limits.checkCell(origin(), line.append((char) letter).length());
        }
        in.mark(1);
        if (letter == '\r' && in.read() != '\n') {
            in.reset();
        }
        return letter >= 0 || line.length() > 0;
    }

    /** "Monthly Annual" above "Year, Month, Anomaly, Unc., Anomaly, Unc." gives monthly_anomaly and so on. */
    private static List<String> berkeleyNames(String above, String line) {
        List<String> cells =
                Stream.of(line.substring(1).split(",")).map(String::strip).toList();
        List<String> spans = List.of(above.replace("%", "").strip().split("\\s+"));
        boolean hasSpans = spans.size() == Collections.frequency(cells, "Anomaly");
        List<String> names = new ArrayList<>();
        int span = -1;
        for (String cell : cells) {
            span += cell.equals("Anomaly") ? 1 : 0;
            String name = ((hasSpans && span >= 0 ? spans.get(span) + " " : "") + cell)
                    .toLowerCase(Locale.ROOT)
                    .replace("unc.", "uncertainty")
                    .replaceAll("\\W+", "_");
            names.add(names.contains(name) ? name + "_2" : name);
        }
        return names;
    }
}
