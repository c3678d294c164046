package org.isotherm.model;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;

/**
 * What a kind of step declares of its results, under the keys {@code quantities} and {@code tables}: entries such as
 * "scc: Social cost of carbon", with "; " between them. A star in a name stands for the name of a region or the like.
 */
public record DeclaredOutput(String name, String meaning) {
    public static List<DeclaredOutput> quantities(EClass type) {
        return of(type, "quantities");
    }

    public static List<DeclaredOutput> tables(EClass type) {
        return of(type, "tables");
    }

    private static List<DeclaredOutput> of(EClass type, String key) {
        return Declarations.detail(type, key).stream()
                .flatMap(text -> Arrays.stream(text.split("; ")))
                .map(entry -> entry.split(": ", 2))
                .map(parts -> new DeclaredOutput(parts[0], parts.length > 1 ? parts[1] : ""))
                .toList();
    }

    public boolean covers(String actual) {
        return actual.matches(
                Arrays.stream(name.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".+")));
    }
}
