package org.isotherm.modules;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.TableSource;
import org.isotherm.model.Parameter;
import org.isotherm.model.Range;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.numerics.Numbers;

/** Lists values of a setting, as users type them, that differ from its present value and are within its range. */
final class AlternativeValues {
    private static final int MAX_NAME_COUNT = 6;

    private AlternativeValues() {}

    static boolean isChoice(Parameter parameter) {
        return !parameter.attribute().isMany()
                && (!parameter.choices().isEmpty() || getType(parameter) == Boolean.class);
    }

    /** Nearby values come first, and those that make a limit bind come last. */
    static List<String> list(Setting setting, LazyRun run) {
        Parameter parameter = setting.parameter();
        Stream<String> values;
        if (!parameter.choices().isEmpty()) {
            values = parameter.choices().stream();
        } else if (getType(parameter) == Boolean.class) {
            values = Stream.of("true", "false");
        } else if (parameter.isNumeric()) {
            // In a list, only the first number changes.
            values = listNumbers(setting)
                    .mapToObj(number -> ListSyntax.join(Stream.concat(
                                    Stream.of(Numbers.exact(number)),
                                    setting.texts().stream().skip(1))
                            .toList()));
        } else if (parameter.inputType().isPresent()) {
            StepGraph graph = run.getGraph();
            String step = StudyPaths.stepName(setting.path());
            values = graph.names().stream()
                    .filter(name -> !setting.texts().contains(name)
                            && !graph.withUpstream(List.of(name)).contains(step)
                            && Examples.CATALOG.fits(graph.step(name), parameter))
                    .limit(MAX_NAME_COUNT);
        } else {
            values = setting.columnStep()
                    .flatMap(step -> run.getResult(step).value(TableSource.class))
                    .map(table -> table.names().reversed().stream()
                            .limit(MAX_NAME_COUNT)
                            .map(name -> parameter.attribute().isMany() ? ListSyntax.quote(name) : name))
                    .orElse(Stream.of("x", "1"));
        }
        // A number's default may be slow, such as 1000 draws.
        Stream<String> defaults = Stream.of(parameter.defaultText()).filter(_ -> setting.isSpecified());
        return (parameter.isNumeric() ? Stream.concat(values, defaults) : Stream.concat(defaults, values))
                .distinct()
                .filter(value -> !value.equals(setting.text()))
                .toList();
    }

    /** Whether the setting has a value that names something, such as a step, a column or a file. */
    static boolean isName(Setting setting) {
        return getType(setting.parameter()) == String.class && !setting.text().isEmpty();
    }

    private static DoubleStream listNumbers(Setting setting) {
        Range range = setting.parameter()
                .range()
                .orElse(new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false));
        double present = setting.parameter().values(setting.owner()).stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .findFirst()
                .orElse(guessValue(setting.parameter(), range));
        DoubleStream candidates = getType(setting.parameter()) == Double.class
                ? DoubleStream.of(
                        0.9 * present,
                        present + 0.01,
                        present + 1,
                        0.5 * present,
                        0.15 * present,
                        0.01 * present,
                        100 * present,
                        range.lowest())
                : DoubleStream.of(
                        present - 1, present + 1, present - 10, Math.floor(present / 2), present + 30, range.lowest());
        return candidates.filter(Double::isFinite).filter(range::contains);
    }

    /** Returns a starting point for an empty number, so that a first year precedes a last year. */
    private static double guessValue(Parameter parameter, Range range) {
        if (parameter.name().matches("firstYear|baselineFrom")) {
            return 1990;
        }
        if (parameter.name().matches("lastYear|baselineTo")) {
            return 2004;
        }
        return range.contains(2) ? 2 : range.lowest();
    }

    static boolean isFreeText(Parameter parameter) {
        return getType(parameter) == String.class
                && parameter.inputType().isEmpty()
                && parameter.columnSource().isEmpty();
    }

    private static Class<?> getType(Parameter parameter) {
        return EcoreUtil.wrapperClassFor(
                parameter.attribute().getEAttributeType().getInstanceClass());
    }
}
