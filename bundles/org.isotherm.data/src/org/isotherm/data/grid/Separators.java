package org.isotherm.data.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;

/** Finds the separator that cuts the first lines most evenly, and into the most numbers. */
public final class Separators {
    private static final int LINES = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern NUMBER =
            Pattern.compile("\\s*+[-+\u2212]?[\\d.,][\\d.,' \u00A0\u202F\u2019]*+([eE][-+]?\\d++)?\\s*+");

    private Separators() {}

    private record Fit(char separator, double evenShare, double numberShare) {}

    static char detect(String head) {
        if (SpacedGrid.isBerkeley(head)) {
            return ' ';
        }
        String plain = QUOTED.matcher(head)
                .replaceAll(
                        cell -> NUMBER.matcher(cell.group().replace('"', ' ')).matches() ? "0" : "q");
        List<String> lines = plain.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("% "))
                .limit(LINES)
                .toList();
        // The first wins a tie: commas occur by chance more than the others do.
        Fit best = Stream.of('\t', ';', ',', '|')
                .map(separator -> fit(lines, separator))
                .max(Comparator.comparingDouble(fit -> fit.evenShare + fit.numberShare))
                .orElseThrow();
        if (best.evenShare < 0.5
                && (fit(lines, ' ').numberShare >= 0.3
                        || best.numberShare == 0
                                && lines.stream()
                                                .filter(Separators::isRowOfNumbers)
                                                .count()
                                        > 1)) {
            return ' ';
        }
        return best.evenShare == 0 ? ',' : best.separator;
    }

    /** A short table of such rows may be outnumbered by its titles and notes. */
    private static boolean isRowOfNumbers(String line) {
        String[] cells = line.strip().split("\\s+");
        return cells.length > 3
                && 4 * Stream.of(cells).filter(NUMBER.asMatchPredicate()).count() > 3L * cells.length;
    }

    private static Fit fit(List<String> lines, char separator) {
        List<String[]> even = lines.stream()
                .map(line -> separator == ' '
                        ? line.strip().split("\\s+")
                        : line.split(separator == '|' ? "\\|" : "" + separator, -1))
                .filter(cells -> cells.length > 1)
                .collect(Collectors.groupingBy(cells -> cells.length, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        double numbers = even.stream()
                .mapToDouble(cells -> Stream.of(cells)
                        .limit(20)
                        .mapToInt(cell -> NUMBER.matcher(cell).matches() ? 1 : 0)
                        .average()
                        .orElse(0))
                .sum();
        double count = Math.max(1, lines.size());
        return new Fit(separator, even.size() / count, numbers / count);
    }

    /** One character, or comma, semicolon, tab or space. */
    public static char parse(String name) {
        String text = switch (name.toLowerCase(Locale.ROOT)) {
            case "comma" -> ",";
            case "semicolon" -> ";";
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> name;
        };
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw new InputException(
                    "'" + name + "' cannot be a separator. Give one character, or comma, semicolon, tab or space.");
        }
        return text.charAt(0);
    }
}
