package org.isotherm.data;

import static org.isotherm.data.ReadSetting.CENTURY_START;
import static org.isotherm.data.ReadSetting.DATE_ORDER;
import static org.isotherm.data.ReadSetting.DECIMAL;
import static org.isotherm.data.ReadSetting.ENCODING;
import static org.isotherm.data.ReadSetting.FIRST_LINE;
import static org.isotherm.data.ReadSetting.FORMAT;
import static org.isotherm.data.ReadSetting.HEADER_LINE;
import static org.isotherm.data.ReadSetting.LAST_LINE;
import static org.isotherm.data.ReadSetting.PAD_SHORT_ROWS;
import static org.isotherm.data.ReadSetting.SEPARATOR;
import static org.isotherm.data.ReadSetting.SHEET;
import static org.isotherm.data.ReadSetting.STORED_DATES;
import static org.isotherm.data.ReadSetting.TABLE;
import static org.isotherm.data.ReadSetting.VALUE_LABELS;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;

/** The kinds of file that have a reader, each with the settings that its reader would ignore. */
enum FileKind {
    TEXT("a text file", false, SHEET, VALUE_LABELS, STORED_DATES),
    ARCHIVE("a zip archive", false, VALUE_LABELS, STORED_DATES),
    WORKBOOK("a workbook", false, ENCODING, SEPARATOR, PAD_SHORT_ROWS, VALUE_LABELS, STORED_DATES),
    STATA("a Stata file", true),
    PARQUET("a Parquet file", true, ENCODING, VALUE_LABELS, STORED_DATES),
    CUBE("a NetCDF file or Zarr store", true, FORMAT, ENCODING, VALUE_LABELS, STORED_DATES);

    private final String description;
    private final boolean isTyped;
    private final List<ReadSetting> settings;

    FileKind(String description, boolean isTyped, ReadSetting... settings) {
        this.description = description;
        this.isTyped = isTyped;
        Stream<ReadSetting> parserSettings = Stream.of(
                SEPARATOR,
                DECIMAL,
                DATE_ORDER,
                CENTURY_START,
                SHEET,
                TABLE,
                HEADER_LINE,
                FIRST_LINE,
                LAST_LINE,
                PAD_SHORT_ROWS);
        this.settings = Stream.concat(Stream.of(settings), parserSettings.filter(_ -> isTyped))
                .toList();
    }

    boolean isTyped() {
        return isTyped;
    }

    /** Rejects the first unsupported setting that {@code options} sets. */
    void rejectUnsupportedSettings(Path file, ReadOptions options) {
        for (ReadSetting setting : settings) {
            if (isSet(setting, options)) {
                boolean isFlag = setting.placeholder().isEmpty();
                throw new InputException(
                        file + " is " + description + (isTyped ? " with typed columns" : "") + ", so the setting "
                                + setting.parameter() + " has no effect. Remove it.",
                        QuickFix.set(
                                setting.parameter(),
                                isFlag
                                        ? "false"
                                        : setting == FORMAT || setting == DECIMAL || setting == DATE_ORDER
                                                ? "detect"
                                                : ""));
            }
        }
    }

    private static boolean isSet(ReadSetting setting, ReadOptions options) {
        return switch (setting) {
            case FORMAT -> options.format().isPresent();
            case ENCODING -> options.encoding().isPresent();
            case SEPARATOR -> options.separator().isPresent();
            case DECIMAL -> options.decimal().isPresent();
            case DATE_ORDER -> options.dateOrder().isPresent();
            case CENTURY_START -> options.centuryStart().isPresent();
            case SHEET -> options.sheet().isPresent();
            case TABLE -> options.table().isPresent();
            case HEADER_LINE -> options.headerLine().isPresent();
            case FIRST_LINE -> options.firstLine().isPresent();
            case LAST_LINE -> options.lastLine().isPresent();
            case PAD_SHORT_ROWS -> options.padShortRows();
            case MISSING -> !options.missing().isEmpty();
            case TEXT_COLUMNS -> !options.textColumns().isEmpty();
            case NUMBER_COLUMNS -> !options.numberColumns().isEmpty();
            case VALUE_LABELS -> options.valueLabels();
            case STORED_DATES -> options.storedDates();
        };
    }
}
