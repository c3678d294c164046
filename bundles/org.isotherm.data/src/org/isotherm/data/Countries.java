package org.isotherm.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Turns the names and codes by which sources know a country into its ISO alpha-3 code. It never guesses between two.
 */
public final class Countries {
    private static final Map<String, List<String>> AMBIGUOUS = Map.of(
            "congo", List.of("COG", "COD"), "korea", List.of("KOR", "PRK"), "virginislands", List.of("VIR", "VGB"));
    private static final Map<String, String> NAMES = new HashMap<>();
    private static final Map<String, String> CODES = read();

    private Countries() {}

    /** From a name in any case, with or without accents and signs, or from an alpha-2, alpha-3 or numeric code. */
    public static Optional<String> code(String text) {
        return Optional.ofNullable(CODES.get(key(text)));
    }

    /** Returns the name for an exact alpha-3 code, and empty for any other text. */
    public static Optional<String> findName(String alpha3) {
        return Optional.ofNullable(NAMES.get(alpha3));
    }

    /** The countries that a name such as "Congo" may mean, each by a name that is its own; empty for any other text. */
    public static List<String> meanings(String text) {
        return AMBIGUOUS.getOrDefault(key(text), List.of()).stream()
                .map(NAMES::get)
                .toList();
    }

    /** What is left of a spelling without all that sources differ in. */
    private static String key(String text) {
        if (text.strip().matches("[-+]?\\d[\\d.]*")) {
            return text.strip().replaceFirst("^0+", "");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replace('_', ' ')
                .replace("&", " and ")
                .replaceAll("\\bst\\b\\.?(?=[ .-]*\\p{L})", "saint")
                .replaceAll("\\bthe\\b", "")
                .replaceAll("[^\\p{L}\\d]", "");
    }

    private static Map<String, String> read() {
        Map<String, String> codes = new HashMap<>();
        try (InputStream in = Countries.class.getResourceAsStream("countries.tsv")) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(each -> !each.startsWith("#"))
                    .toList()) {
                String[] cells = line.split("[\t|]");
                NAMES.put(cells[0], cells[3]);
                for (String spelling : cells) {
                    if (!spelling.isEmpty()
                            && !codes.computeIfAbsent(key(spelling), _ -> cells[0])
                                    .equals(cells[0])) {
                        throw new IllegalStateException("'" + spelling + "' stands for two countries.");
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return codes;
    }
}
