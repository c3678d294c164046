package org.isotherm.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A list of values on one line, separated by commas. As in CSV, a value that holds a comma goes in double quotes. */
public final class ListSyntax {
    private ListSyntax() {}

    /** The line that reads back as these values. */
    public static String join(List<String> values) {
        return values.stream().map(ListSyntax::quote).collect(Collectors.joining(", "));
    }

    /** One value as it must be written in a list. */
    public static String quote(String value) {
        return value.matches("(?s)|\\s.*|.*\\s|.*[,\"\t\r\n].*") ? '"' + value.replace("\"", "\"\"") + '"' : value;
    }

    /**
     * The values, without blank ones that are not quoted. Cells from a spreadsheet come with tabs or line ends, and
     * commas among those separate nothing.
     */
    public static List<String> split(String line) {
        String text = line.strip();
        String separators = text.replaceAll("\"[^\"]*\"", "").matches("(?s).*[\t\n].*") ? "\t\r\n" : ",";
        Matcher item = Pattern.compile("\\G *+(?:\"((?:[^\"]++|\"\")*+)\" *|(?!\")([^" + separators + "]*+))(?:["
                        + separators + "]|\\z)")
                .matcher(text);
        List<String> values = new ArrayList<>();
        for (int done = 0; done < text.length(); done = item.end()) {
            if (!item.find()) {
                throw new InputException("'" + text.substring(done).strip()
                        + "' starts with a double quote, so it must end with one. Write a quote within a value twice.");
            }
            if (item.group(1) != null) {
                values.add(item.group(1).replace("\"\"", "\""));
            } else if (!item.group(2).isBlank()) {
                values.add(item.group(2).strip());
            }
        }
        return values;
    }
}
