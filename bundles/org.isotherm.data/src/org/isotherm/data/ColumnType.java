package org.isotherm.data;

/** What a column holds. */
public enum ColumnType {
    NUMBER,
    TEXT
}
