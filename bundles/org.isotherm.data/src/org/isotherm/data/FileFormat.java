package org.isotherm.data;

/** The kinds of data file. Text may be gzipped. */
public enum FileFormat {
    TEXT,
    XLSX,
    PARQUET,
    STATA
}
