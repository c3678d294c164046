package org.isotherm.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isotherm.data.ColumnInfo;
import org.isotherm.numerics.Confidence;

/**
 * Declares one column of a {@link ResultTable}. The CSV file has its name and cells; everything that people read has
 * its heading, unit and labels.
 *
 * @param unit empty if the column has none
 */
public record ColumnSpec(
        String name,
        String heading,
        String unit,
        Optional<Money> money,
        Role role,
        Format format,
        Labels labels,
        Optional<RoundingScale> roundingScale) {
    public static final ColumnSpec YEAR = ofKey("year", "Year");
    public static final ColumnSpec COUNTRY = ofCountry("country");

    /** Decides how a column is laid out, and how {@code verify} compares it. */
    public enum Role {
        /** Identifies a row, as a country or a year does. */
        KEY,
        /** Identifies a row by a stable name, in a list to which later versions may add rows. */
        ENTRY_NAME,
        VALUE,
        /** A part of a total, which is blank without data. That adds as much as 0, so the two compare equal. */
        SUMMAND,
        /** A value whose column name is a label, such as that of an axis. It is matched by its column index. */
        POSITIONAL_VALUE,
        /** Text for readers, which any version may reword. It is not compared. */
        DESCRIPTION,
        /** A duration that differs on every run. It is not compared. */
        MEASURED_TIME
    }

    /** Decides how readers see the cells. It has no effect on the CSV file or on {@code verify}. */
    public enum Format {
        /** Numbers share their decimals with the other columns of the same non-empty unit. */
        DEFAULT,
        /** Numbers share their decimals with the other estimates of the same unit, even if that is empty. */
        ESTIMATE,
        /** Numbers share their decimals along each row, since the rows have different units. */
        ROW_VALUE,
        /** ISO alpha-3 codes, which are shown beside their countries' names. */
        COUNTRY,
        /** Regression terms, whose exponents are shown as superscripts. */
        TERM,
        /** Only the CSV and Parquet files have the column. */
        HIDDEN
    }

    /**
     * What readers see instead of the cells.
     *
     * @param byCell labels by the cell's text; other cells are shown unchanged
     * @param byRow one label for each row, or empty
     */
    public record Labels(Map<String, String> byCell, List<String> byRow) {
        static final Labels NONE = new Labels(Map.of(), List.of());

        public Labels {
            byCell = Collections.unmodifiableMap(new TreeMap<>(byCell));
            byRow = List.copyOf(byRow);
        }
    }

    /** States that a cell's rounding error follows the size of the cell in {@code column}, and why. */
    public record RoundingScale(String column, String reason) {}

    public static ColumnSpec of(String name, String heading) {
        return of(name, heading, Role.VALUE);
    }

    public static ColumnSpec of(String name, String heading, String unit) {
        return of(name, heading).withUnit(unit);
    }

    public static ColumnSpec of(String name, String heading, Money money) {
        return of(name, heading).withUnit(money.formatDatedUnit(), Optional.of(money));
    }

    public static ColumnSpec of(String name, String heading, Role role) {
        return new ColumnSpec(name, heading, "", Optional.empty(), role, Format.DEFAULT, Labels.NONE, Optional.empty());
    }

    /** Takes the heading and unit from a dataset's column. */
    public static ColumnSpec of(String name, ColumnInfo source) {
        return of(name, source.label().isEmpty() ? source.name() : source.label(), source.unit());
    }

    public static ColumnSpec ofKey(String name, String heading) {
        return of(name, heading, Role.KEY);
    }

    /** {@code periodUnit} is plural, such as "years". */
    public static ColumnSpec ofHorizon(String periodUnit) {
        return ofKey("horizon", "Horizon").withUnit(periodUnit);
    }

    public static ColumnSpec ofCountry(String name) {
        return ofKey(name, "Country").withFormat(Format.COUNTRY);
    }

    public static ColumnSpec ofTerm(String name) {
        return ofKey(name, "Term").withFormat(Format.TERM);
    }

    public static ColumnSpec ofEstimate(String name, String unit) {
        return of(name, "Estimate", unit).withFormat(Format.ESTIMATE);
    }

    /** Declares another column with this column's unit and rounding. */
    public ColumnSpec derive(String otherName, String otherHeading) {
        return of(otherName, otherHeading).withUnit(unit, money).withFormat(format);
    }

    public ColumnSpec deriveStandardError(String otherName) {
        return derive(otherName, "Standard error");
    }

    public ColumnSpec deriveLower(String otherName, Confidence level) {
        return derive(otherName, "Lower " + level.label() + " limit");
    }

    public ColumnSpec deriveUpper(String otherName, Confidence level) {
        return derive(otherName, "Upper " + level.label() + " limit");
    }

    public ColumnSpec withUnit(String newUnit) {
        return withUnit(newUnit, Optional.empty());
    }

    private ColumnSpec withUnit(String newUnit, Optional<Money> newMoney) {
        return new ColumnSpec(name, heading, newUnit, newMoney, role, format, labels, roundingScale);
    }

    public ColumnSpec withUnitOf(Quantity quantity) {
        return withUnit(quantity.formatDatedUnit(), quantity.money());
    }

    public ColumnSpec withHeading(String newHeading) {
        return new ColumnSpec(name, newHeading, unit, money, role, format, labels, roundingScale);
    }

    public ColumnSpec withRole(Role newRole) {
        return new ColumnSpec(name, heading, unit, money, newRole, format, labels, roundingScale);
    }

    public ColumnSpec withFormat(Format newFormat) {
        return new ColumnSpec(name, heading, unit, money, role, newFormat, labels, roundingScale);
    }

    public ColumnSpec withCellLabels(Map<String, String> labelsByCell) {
        return withLabels(new Labels(labelsByCell, List.of()));
    }

    public ColumnSpec withRowLabels(List<String> labelsByRow) {
        return withLabels(new Labels(Map.of(), labelsByRow));
    }

    private ColumnSpec withLabels(Labels newLabels) {
        return new ColumnSpec(name, heading, unit, money, role, format, newLabels, roundingScale);
    }

    /** For a column such as a difference of two nearly equal numbers, whose own size understates its rounding error. */
    public ColumnSpec withRoundingScale(String column, String reason) {
        return new ColumnSpec(
                name, heading, unit, money, role, format, labels, Optional.of(new RoundingScale(column, reason)));
    }

    public boolean isKey() {
        return role == Role.KEY || role == Role.ENTRY_NAME;
    }

    /** Returns the heading with its unit: "Cost, 2024 $ per tonne". */
    public String formatHeading() {
        // A user's label may already end with the unit, as in "Temperature (°C)".
        return unit.isEmpty() || heading.endsWith("(" + unit + ")") ? heading : heading + ", " + unit;
    }
}
