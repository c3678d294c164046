package org.isotherm.modules;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Parameter;
import org.isotherm.model.Range;
import org.isotherm.model.Setting;

/** Seeded values within a parameter's declared range, with a liking for its ends. */
final class RandomValues {
    private static final double[] SIZES = {1e-300, 1e-12, 1e-4, 0.5, 1, 30, 1e4, 1e12, 1e300};
    private static final List<String> TEXTS = List.of(
            "a",
            "Zürich",
            "İı",
            "地球",
            "\uD83C\uDF0D",
            "<b>",
            "&amp;",
            "\"",
            "'",
            "]]>",
            "-->",
            " ",
            "\t",
            "\n",
            "\r\n",
            ",",
            "=1+1",
            "\\",
            "0.10");
    private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    private final Random random;

    RandomValues(long seed) {
        random = new Random(seed);
    }

    <T> T among(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    String text() {
        return "x" + Stream.generate(() -> among(TEXTS)).limit(below(5)).collect(Collectors.joining());
    }

    /** A value as users type it, for a number, a switch or a choice. */
    Optional<String> literal(Setting setting) {
        Parameter parameter = setting.parameter();
        Class<?> type = EcoreUtil.wrapperClassFor(
                parameter.attribute().getEAttributeType().getInstanceClass());
        if (!parameter.choices().isEmpty()) {
            return Optional.of(among(parameter.choices()));
        }
        if (type == Boolean.class) {
            return Optional.of(Boolean.toString(random.nextBoolean()));
        }
        if (!parameter.isNumeric()) {
            return Optional.empty();
        }
        Range range = parameter.range().orElse(ANY);
        double own = parameter.values(setting.owner()).stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .findFirst()
                .orElse(1);
        List<Double> candidates = (type == Double.class ? reals(range, own) : wholes(range, own))
                .filter(range::contains)
                .boxed()
                .toList();
        return Optional.of(
                type == Double.class ? among(candidates).toString() : Long.toString(Math.round(among(candidates))));
    }

    private DoubleStream reals(Range range, double own) {
        double size = SIZES[below(SIZES.length)];
        return DoubleStream.of(
                        range.lowest(),
                        range.highest(),
                        Math.nextUp(range.lowest()),
                        Math.nextDown(range.highest()),
                        range.lowest() + size,
                        range.highest() - size,
                        range.lowest() + random.nextDouble() * (range.highest() - range.lowest()),
                        0,
                        size,
                        -size,
                        own * Math.exp(random.nextGaussian()))
                .filter(value -> Math.abs(value) <= 1e300);
    }

    /** Whole numbers are mostly sizes, whose upper ends would take hours. */
    private static DoubleStream wholes(Range range, double own) {
        return DoubleStream.of(
                        range.lowest(),
                        range.lowest() + 1,
                        0,
                        own,
                        own - 1,
                        own + 1,
                        Math.floor(own / 2),
                        Math.min(range.highest(), own + 60))
                .filter(value -> Math.abs(value) < Integer.MAX_VALUE);
    }
}
