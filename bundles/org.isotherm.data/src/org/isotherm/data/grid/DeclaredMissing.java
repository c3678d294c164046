package org.isotherm.data.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rule that takes a code such as -999 for missing when the file's own titles or notes say that it is. */
final class DeclaredMissing {
    private static final String WORDS = "missing|no[ _-]?data|fill[ _]?value|undef|not available|unavailable|absent";
    private static final Pattern TOPIC = Pattern.compile("(?i)" + WORDS);
    /** Such as "missing value = -1". Only a negative or huge number counts, since "Missing: 1943" names a year. */
    private static final Pattern STATED = Pattern.compile(
            "(?i)(?:" + WORDS
                    + ")(?:[ _](?:values?|data|code|flag))*[ ,]*[:=,][ ,]*(-\\d+(?:\\.\\d+)?(?:e\\+?\\d+)?|[\\d.]+e\\+?\\d\\d)(?![\\w-])");
    /** Nines anywhere in a sentence about what is missing. */
    private static final Pattern NINES = Pattern.compile(
            "(?<![\\w.-])(-99+(?:\\.(?:9+0*|0+))?|-9\\.99+|999+(?:\\.(?:9+0*|0+))?|99\\.99+)(?![\\w%]|\\.\\d| %)");

    private DeclaredMissing() {}

    static List<String> in(List<Row> notes, Remarks remarks) {
        Map<String, Long> lines = new LinkedHashMap<>();
        for (Row note : notes) {
            String text = String.join(" ", note.texts()).replace('\u2212', '-');
            if (TOPIC.matcher(text).find()) {
                Stream.concat(
                                STATED.matcher(text).results(),
                                NINES.matcher(text).results())
                        .forEach(code -> lines.putIfAbsent(code.group(1), note.line));
            }
        }
        lines.forEach(
                (code, line) -> remarks.decide("Declared missing", code + " is missing", "line " + line + " says so"));
        return List.copyOf(lines.keySet());
    }
}
