package org.isotherm.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Figure;

/**
 * All that a step gives. Views, exports and analyses need to know nothing else about it.
 *
 * @param values immutable objects for later steps, which ask for them by class
 * @param citations the sources of the method
 */
public record Result(
        List<Quantity> quantities,
        List<ResultTable> tables,
        List<Figure> figures,
        List<Attachment> attachments,
        List<Note> notes,
        List<String> citations,
        List<Object> values) {
    private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*");

    public Result {
        quantities = List.copyOf(quantities);
        tables = List.copyOf(tables);
        figures = List.copyOf(figures);
        attachments = List.copyOf(attachments);
        notes = List.copyOf(notes);
        citations = List.copyOf(citations);
        values = List.copyOf(values);
        checkFileNames(Stream.of(
                        tables.stream().map(table -> table.name() + ".csv"),
                        figures.stream().map(figure -> figure.name() + ".svg"),
                        attachments.stream().map(Attachment::fileName))
                .flatMap(names -> names)
                .toList());
    }

    private static void checkFileNames(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!FILE_NAME.matcher(name).matches() || !seen.add(name.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("'" + name + "' is used twice or cannot be a file's name.");
            }
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    public <T> Optional<T> value(Class<T> type) {
        return values.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    public Quantity quantity(String name) {
        return named(quantities, Quantity::name, "quantity", name);
    }

    public List<Note> getWarnings() {
        return notes.stream().filter(note -> note.level() == Note.Level.WARNING).toList();
    }

    public Result withNotes(List<Note> newNotes) {
        return new Result(quantities, tables, figures, attachments, newNotes, citations, values);
    }

    /** The quantities with their intervals and definitions. */
    public Table headlineTable() {
        TableBuilder rows = new TableBuilder("quantity", "value", "unit", "interval", "definition");
        quantities.forEach(
                each -> rows.row(each.label(), each.value(), each.unit(), each.intervalText(), each.definition()));
        return rows.build();
    }

    /** Whether a word, such as the name of a step, stands in anything that it shows. */
    public boolean mentions(String word) {
        return Mentions.in(this, word);
    }

    public Table table(String name) {
        return named(tables, ResultTable::name, "table", name).table();
    }

    public Figure figure(String name) {
        return named(figures, Figure::name, "figure", name);
    }

    private static <T> T named(List<T> items, Function<T, String> nameOf, String kind, String name) {
        return items.stream()
                .filter(item -> nameOf.apply(item).equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no " + kind + " '" + name + "'. "
                        + Names.suggest(name, items.stream().map(nameOf).toList())));
    }

    /** Gathers a result piece by piece. The first figure is the one that views show first. */
    public static final class Builder {
        private final List<Quantity> quantities = new ArrayList<>();
        private final List<ResultTable> tables = new ArrayList<>();
        private final List<Figure> figures = new ArrayList<>();
        private final List<Attachment> attachments = new ArrayList<>();
        private final List<Note> notes = new ArrayList<>();
        private final List<String> citations = new ArrayList<>();
        private final List<Object> values = new ArrayList<>();

        private Builder() {}

        public Builder quantity(Quantity quantity) {
            quantities.add(quantity);
            return this;
        }

        public Builder table(ResultTable table) {
            tables.add(table);
            return this;
        }

        public Builder table(String name, String title, Table table, ColumnSpec... columns) {
            tables.add(new ResultTable(name, title, table, List.of(columns)));
            return this;
        }

        /** Adds a table that is written to its file, but of which the report gives only the number of rows. */
        public Builder addConfidentialTable(String name, String title, Table table) {
            tables.add(new ResultTable(name, title, table, List.of(), true));
            return this;
        }

        public Builder figure(String name, String title, Chart chart) {
            figures.add(new Figure(name, title, chart));
            return this;
        }

        public Builder attachment(String fileName, AtomicFile.Content content) {
            attachments.add(new Attachment(fileName, content));
            return this;
        }

        public Builder note(String text) {
            notes.add(new Note(Note.Level.INFORMATION, Diagnostic.ofMessage(text)));
            return this;
        }

        /** Warnings of several steps that have the same {@code code} and subjects are reported as one caveat. */
        public Builder warning(String code, String text) {
            return warning(Diagnostic.of(code, text));
        }

        public Builder warning(Diagnostic diagnostic) {
            notes.add(new Note(Note.Level.WARNING, diagnostic));
            return this;
        }

        /** A warning that every later step repeats. */
        public Builder doubt(String text) {
            return doubt(Diagnostic.ofMessage(text));
        }

        public Builder doubt(String code, String text) {
            return doubt(Diagnostic.of(code, text));
        }

        public Builder doubt(Diagnostic diagnostic) {
            return value(new Doubt(diagnostic));
        }

        public Builder citation(String text) {
            citations.add(text);
            return this;
        }

        public Builder value(Object value) {
            if (value instanceof Doubt doubt) {
                // Views that have room for one warning show the first.
                notes.add(
                        (int) values.stream().filter(Doubt.class::isInstance).count(),
                        new Note(Note.Level.WARNING, doubt.diagnostic()));
            }
            values.add(value);
            return this;
        }

        public Result build() {
            return new Result(quantities, tables, figures, attachments, notes, citations, values);
        }
    }
}
