package org.isotherm.data.export;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Escapes text for LaTeX, so that no character of it is interpreted as markup. */
final class LatexText {
    private static final Map<Character, String> SYMBOLS = createSymbols();

    private LatexText() {}

    private static Map<Character, String> createSymbols() {
        Map<Character, String> symbols = new HashMap<>();
        String mathematics =
                "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega "
                        + "Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega ≤ leq ≥ geq ≠ neq ≈ approx → rightarrow ∞ infty ⌊ lfloor ⌋ rfloor √ surd";
        String[] tokens = mathematics.split(" ");
        for (int i = 0; i < tokens.length; i += 2) {
            symbols.put(tokens[i].charAt(0), "$\\" + tokens[i + 1] + "$");
        }
        for (int digit = 0; digit < 10; digit++) {
            symbols.put((char) ('₀' + digit), "\\textsubscript{" + digit + "}");
            symbols.put("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit), "\\textsuperscript{" + digit + "}");
        }
        symbols.put('⁻', "\\textsuperscript{$-$}");
        symbols.put('−', "$-$");
        symbols.put('"', "''");
        return symbols;
    }

    /** What pdfLaTeX cannot set is named by its code there, and is left to the font in XeLaTeX and LuaLaTeX. */
    private static String encodeCharacter(char character) {
        if (Character.isISOControl(character)) {
            return " ";
        }
        boolean isSupported = character <= 0xFF && "ÐðÞþ«»".indexOf(character) < 0
                || "ČčĎďĚěŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽžĞğİıĆć–—‘’“”…€".indexOf(character) >= 0;
        return isSupported
                ? String.valueOf(character)
                : Character.isSurrogate(character)
                        ? "?"
                        : String.format(Locale.ROOT, "\\ifdefined\\Umathchar %c\\else{[U+%04X]}\\fi{}", character, (int)
                                character);
    }

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char character : text.toCharArray()) {
            escaped.append(
                    switch (character) {
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + character;
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case '|' -> "\\textbar{}";
                        // At the start of a row these would be arguments of the line break before it.
                        case '[', '*' -> "{" + character + "}";
                        default -> SYMBOLS.getOrDefault(character, encodeCharacter(character));
                    });
        }
        return escaped.toString();
    }
}
