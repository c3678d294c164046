package org.isotherm.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.isotherm.numerics.Numbers;

/**
 * A quantity as people should read it, with the digits that its uncertainty supports. Files keep every digit.
 *
 * @param value such as "$960"
 * @param unit what is left of the unit, such as "per tonne of CO2"
 * @param interval such as "95 %: 20 to 1,910", or empty
 */
public record Digits(String value, String unit, String interval) {
    private static final int WITHOUT_INTERVAL = 3;
    private static final int MOST = 6;
    private static final int MAX_RATIO = 10;

    /** For a quantity that is shown alone. */
    public static Digits of(Quantity quantity) {
        return formatAll(List.of(quantity)).getFirst();
    }

    /**
     * Formats quantities that are shown together. Those of one unit whose magnitudes are within a factor of ten of the
     * first of them are all rounded at the finest position that any of them requires.
     */
    public static List<Digits> formatAll(List<Quantity> quantities) {
        List<List<Quantity>> groups = new ArrayList<>();
        Map<Quantity, Integer> positions = new HashMap<>();
        for (Quantity quantity : quantities) {
            groups.stream()
                    .filter(group -> areComparable(group.getFirst(), quantity))
                    .findFirst()
                    .ifPresentOrElse(
                            group -> group.add(quantity), () -> groups.add(new ArrayList<>(List.of(quantity))));
        }
        for (List<Quantity> group : groups) {
            boolean hasInterval = group.stream().anyMatch(quantity -> computeHalfWidth(quantity) > 0);
            int position = group.stream()
                    .mapToInt(quantity -> computePosition(quantity, hasInterval))
                    .min()
                    .orElseThrow();
            group.forEach(quantity -> positions.put(quantity, position));
        }
        return quantities.stream()
                .map(quantity -> format(quantity, positions.get(quantity)))
                .toList();
    }

    private static boolean areComparable(Quantity first, Quantity second) {
        double ratio = Math.abs(first.value() / second.value());
        return first.unit().equals(second.unit())
                && !isCount(first)
                && !isCount(second)
                && ratio <= MAX_RATIO
                && ratio >= 1.0 / MAX_RATIO;
    }

    private static boolean isCount(Quantity quantity) {
        return computeHalfWidth(quantity) == 0
                && quantity.value() == Math.rint(quantity.value())
                && Math.abs(quantity.value()) < 10_000
                && quantity.money().isEmpty();
    }

    private static double computeHalfWidth(Quantity quantity) {
        return quantity.interval()
                .map(range -> (range.upper() - range.lower()) / 2)
                .filter(half -> half > 0 && Double.isFinite(half))
                .orElse(0.0);
    }

    /**
     * Returns the power of ten that retains two digits of the interval's half-width. Without an interval it retains two
     * digits if an adjacent quantity has one, and otherwise three digits and every integer digit.
     */
    private static int computePosition(Quantity quantity, boolean groupHasInterval) {
        double value = Math.abs(quantity.value());
        double halfWidth = computeHalfWidth(quantity);
        if (halfWidth > 0) {
            return Math.max(magnitude(halfWidth) - 1, magnitude(Math.max(halfWidth, value)) - MOST + 1);
        }
        return groupHasInterval ? magnitude(value) - 1 : Math.min(0, magnitude(value) - WITHOUT_INTERVAL + 1);
    }

    private static Digits format(Quantity quantity, int position) {
        String number = isCount(quantity) ? minus(Numbers.exact(quantity.value())) : at(quantity.value(), position);
        return new Digits(
                quantity.money()
                        .map(money -> number.replaceFirst("^−?", "$0" + Matcher.quoteReplacement(money.currency())))
                        .orElse(number),
                quantity.money().map(Money::qualifier).orElse(quantity.unit()),
                quantity.interval()
                        .map(range -> range.label() + ": " + at(range.lower(), position) + " to "
                                + at(range.upper(), position))
                        .orElse(""));
    }

    public static String minus(String number) {
        return number.replace('-', '−');
    }

    private static int magnitude(double value) {
        return value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
    }

    /** Rounded to a multiple of ten to the power {@code place}. */
    private static String at(double value, int place) {
        if (!Double.isFinite(value) || place < -7 || Math.abs(value) >= 1e15) {
            return minus(Numbers.rounded(value, WITHOUT_INTERVAL));
        }
        return minus(String.format(
                Locale.ROOT,
                "%,." + Math.max(0, -place) + "f",
                BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_EVEN)));
    }

    /** Such as "$960 per tonne of CO2 (95 %: 20 to 1,910)". */
    public String text() {
        return (value + " " + unit).strip() + (interval.isEmpty() ? "" : " (" + interval + ")");
    }
}
