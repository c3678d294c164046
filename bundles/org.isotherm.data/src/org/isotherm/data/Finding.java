package org.isotherm.data;

import java.util.List;
import java.util.Locale;

/** One part of how a file is read, under the name of the setting that overrides it where there is one. */
public record Finding(String setting, String value, boolean isSet) {
    /** A choice as users type it. */
    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Table table(List<Finding> findings) {
        TableBuilder table = new TableBuilder("setting", "value", "origin");
        findings.forEach(each -> table.row(each.setting, each.value, each.isSet ? "set" : "detected"));
        return table.build();
    }
}
