package org.isotherm.model;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;

/** The text of one value, the same in study files, forms and {@code --set}. */
final class Literals {
    private Literals() {}

    static String format(EDataType type, Object value) {
        return value instanceof Double number ? Numbers.exact(number) : EcoreUtil.convertToString(type, value);
    }

    /** The message of a refusal starts with the quoted text. */
    static Object parse(EDataType type, String text) {
        Class<?> javaType = EcoreUtil.wrapperClassFor(type.getInstanceClass());
        String word = text.strip();
        if (type instanceof EEnum choices) {
            EEnumLiteral choice = choices.getEEnumLiteralByLiteral(word.toLowerCase(Locale.ROOT));
            return require(choice != null, text, "one of: " + Names.list(choices(choices)), () -> choice.getInstance());
        }
        if (javaType == Boolean.class) {
            return require(word.matches("(?i)true|false"), text, "true or false", () -> Boolean.valueOf(word));
        }
        if (javaType == Long.class) {
            return require(word.matches("[+-]?\\d{1,18}"), text, "a whole number", () -> Long.valueOf(word));
        }
        double number = Numbers.parse(word.replace('−', '-'));
        if (javaType == Integer.class) {
            return require(number == (int) number, text, "a whole number within ±2 billion", () -> (int) number);
        }
        if (javaType == Double.class) {
            return require(
                    !Double.isNaN(number),
                    text,
                    word.contains(",") ? "a number with a decimal point" : "a number",
                    () -> number);
        }
        return EcoreUtil.createFromString(type, text);
    }

    static List<String> choices(EEnum type) {
        return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }

    private static Object require(boolean valid, String text, String expected, Supplier<Object> value) {
        if (!valid) {
            throw new InputException("'" + text + "' is not " + expected + ".");
        }
        return value.get();
    }
}
