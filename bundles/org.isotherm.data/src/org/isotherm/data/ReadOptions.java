package org.isotherm.data;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.data.grid.Separators;
import org.isotherm.numerics.InputException;

/**
 * Overrides of what is detected in a file; what is empty is detected. Lines and tables count from 1.
 *
 * @param separator a space stands for any run of blanks
 * @param headerLine the line with the column names, or 0 if there is none
 * @param table which of several stacked tables
 * @param centuryStart the earliest year that a two-digit year may stand for
 * @param missing further cells that mean a missing number, such as -999
 * @param valueLabels whether Stata's labelled columns give their labels, as text, in place of their codes
 * @param storedDates whether Stata's dates stay the numbers that it stores
 */
public record ReadOptions(
        Optional<FileFormat> format,
        Optional<Charset> encoding,
        Optional<Character> separator,
        Optional<DecimalMark> decimal,
        Optional<DateOrder> dateOrder,
        Optional<Integer> centuryStart,
        Optional<String> sheet,
        Optional<Integer> table,
        Optional<Integer> headerLine,
        Optional<Integer> firstLine,
        Optional<Integer> lastLine,
        boolean padShortRows,
        List<String> missing,
        List<String> textColumns,
        List<String> numberColumns,
        boolean valueLabels,
        boolean storedDates) {
    /** Overrides nothing. */
    public static final ReadOptions DETECT = builder().build();

    /** What stands before the decimals. The other mark may group thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** How 01/02/2024 is read. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    public ReadOptions {
        missing = List.copyOf(missing);
        textColumns = List.copyOf(textColumns);
        numberColumns = List.copyOf(numberColumns);
        if (table.orElse(1) < 1 || firstLine.orElse(1) < 1 || lastLine.orElse(1) < 1 || headerLine.orElse(0) < 0) {
            throw new InputException("Lines and tables are counted from 1.");
        }
        if (firstLine.orElse(Integer.MAX_VALUE) <= headerLine.orElse(0)
                || lastLine.orElse(Integer.MAX_VALUE)
                        < firstLine.or(() -> headerLine).orElse(0)) {
            throw new InputException("headerLine, firstLine and lastLine must come in that order.");
        }
        if (centuryStart.filter(year -> year < 1000 || year > 3000).isPresent()) {
            throw new InputException("centuryStart must be a year from 1000 to 3000.");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** These options with more columns whose type is fixed. */
    public ReadOptions withTypes(List<ColumnInfo> columns) {
        return new ReadOptions(
                format,
                encoding,
                separator,
                decimal,
                dateOrder,
                centuryStart,
                sheet,
                table,
                headerLine,
                firstLine,
                lastLine,
                padShortRows,
                missing,
                extended(textColumns, columns, ColumnType.TEXT),
                extended(numberColumns, columns, ColumnType.NUMBER),
                valueLabels,
                storedDates);
    }

    private static List<String> extended(List<String> names, List<ColumnInfo> columns, ColumnType type) {
        return Stream.concat(
                        names.stream(),
                        columns.stream().filter(column -> column.type() == type).map(ColumnInfo::name))
                .toList();
    }

    /** Refuses a table that lacks a column whose type is fixed, or could not give it that type. */
    public void checkTypes(TableSource source) {
        for (String name : textColumns) {
            if (source.column(name).type() != ColumnType.TEXT) {
                throw new InputException(
                        "'" + name + "' is in both textColumns and numberColumns. Remove it from one.");
            }
        }
        for (String name : numberColumns) {
            if (source.column(name).type() != ColumnType.NUMBER) {
                throw new InputException(
                        "The file stores '" + name + "' as text. Derive a column with number(...) from it.");
            }
        }
    }

    /** Gathers overrides. A null leaves its part to be detected. */
    public static final class Builder {
        private FileFormat format;
        private Charset encoding;
        private Character separator;
        private DecimalMark decimal;
        private DateOrder dateOrder;
        private Integer centuryStart;
        private String sheet;
        private Integer table;
        private Integer headerLine;
        private Integer firstLine;
        private Integer lastLine;
        private boolean padShortRows;
        private List<String> missing = List.of();
        private List<String> textColumns = List.of();
        private List<String> numberColumns = List.of();
        private boolean valueLabels;
        private boolean storedDates;

        private Builder() {}

        public Builder format(FileFormat value) {
            format = value;
            return this;
        }

        public Builder encoding(String name) {
            try {
                encoding = name == null ? null : Charset.forName(name.strip());
            } catch (IllegalArgumentException e) {
                throw new InputException("There is no encoding '" + name + "'. Try UTF-8, UTF-16 or windows-1252.", e);
            }
            return this;
        }

        /** One character, or comma, semicolon, tab or space. */
        public Builder separator(String name) {
            separator = name == null ? null : Separators.parse(name);
            return this;
        }

        public Builder decimal(DecimalMark value) {
            decimal = value;
            return this;
        }

        public Builder dateOrder(DateOrder value) {
            dateOrder = value;
            return this;
        }

        public Builder centuryStart(Integer value) {
            centuryStart = value;
            return this;
        }

        public Builder sheet(String value) {
            sheet = value;
            return this;
        }

        public Builder table(Integer value) {
            table = value;
            return this;
        }

        public Builder headerLine(Integer value) {
            headerLine = value;
            return this;
        }

        public Builder firstLine(Integer value) {
            firstLine = value;
            return this;
        }

        public Builder lastLine(Integer value) {
            lastLine = value;
            return this;
        }

        public Builder padShortRows(boolean value) {
            padShortRows = value;
            return this;
        }

        public Builder missing(List<String> value) {
            missing = value;
            return this;
        }

        public Builder textColumns(List<String> value) {
            textColumns = value;
            return this;
        }

        public Builder numberColumns(List<String> value) {
            numberColumns = value;
            return this;
        }

        public Builder valueLabels(boolean value) {
            valueLabels = value;
            return this;
        }

        public Builder storedDates(boolean value) {
            storedDates = value;
            return this;
        }

        public ReadOptions build() {
            return new ReadOptions(
                    Optional.ofNullable(format),
                    Optional.ofNullable(encoding),
                    Optional.ofNullable(separator),
                    Optional.ofNullable(decimal),
                    Optional.ofNullable(dateOrder),
                    Optional.ofNullable(centuryStart),
                    Optional.ofNullable(sheet),
                    Optional.ofNullable(table),
                    Optional.ofNullable(headerLine),
                    Optional.ofNullable(firstLine),
                    Optional.ofNullable(lastLine),
                    padShortRows,
                    missing,
                    textColumns,
                    numberColumns,
                    valueLabels,
                    storedDates);
        }
    }
}
