package org.isotherm.model;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads what an Ecore file says of a class or feature in its {@code urn:isotherm} annotation. */
public final class Declarations {
    private static final String SOURCE = "urn:isotherm";

    private Declarations() {}

    static boolean isAnnotated(ENamedElement element) {
        return element.getEAnnotation(SOURCE) != null;
    }

    public static Optional<String> detail(ENamedElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
    }

    /** The declared label, or else the name in words: "Discount rate" for {@code discountRate}. */
    public static String label(ENamedElement element) {
        return detail(element, "label").orElseGet(() -> {
            String words = inWords(element.getName());
            return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        });
    }

    /** "shock response" for {@code ShockResponse}, with or without its package. */
    public static String inWords(String name) {
        String own = name.substring(name.lastIndexOf('.') + 1);
        return own.equals("TableSource")
                ? "table"
                : own.replaceAll("(?<=[a-z])(?=[A-Z0-9])", " ").toLowerCase(Locale.ROOT);
    }

    public static String help(ENamedElement element) {
        return detail(element, "help").orElse("");
    }
}
