package org.isotherm.data;

import java.util.function.UnaryOperator;

/**
 * A column's metadata, known before its values are read. Operations that keep a column's values keep its metadata.
 *
 * @param label what readers see instead of the name; empty if there is none
 * @param unit as the dataset declares it; empty if it is undeclared
 */
public record ColumnInfo(String name, ColumnType type, String label, String unit, ColumnOrigin origin) {
    public ColumnInfo(String name, ColumnType type) {
        this(name, type, "", "", new ColumnOrigin.Stored());
    }

    public ColumnInfo withName(String newName) {
        return new ColumnInfo(newName, type, label, unit, origin);
    }

    public ColumnInfo withLabel(String newLabel) {
        return new ColumnInfo(name, type, newLabel, unit, origin);
    }

    public ColumnInfo withUnit(String newUnit) {
        return new ColumnInfo(name, type, label, newUnit, origin);
    }

    public ColumnInfo withOrigin(ColumnOrigin newOrigin) {
        return new ColumnInfo(name, type, label, unit, newOrigin);
    }

    /** Applies {@code mapper} to the name of this column and of every column that it was computed from. */
    public ColumnInfo mapNames(UnaryOperator<String> mapper) {
        return withName(mapper.apply(name)).withOrigin(origin.mapInputs(input -> input.mapNames(mapper)));
    }

    /** Whether the values were computed, directly or indirectly, from a column named {@code columnName}. */
    public boolean dependsOn(String columnName) {
        return origin.getInputs().stream()
                .anyMatch(input -> input.name.equals(columnName) || input.dependsOn(columnName));
    }
}
