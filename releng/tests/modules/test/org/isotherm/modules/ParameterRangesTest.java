package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TableSource;
import org.isotherm.model.IneffectiveSettings;
import org.isotherm.model.Parameter;
import org.isotherm.model.PercentScaleCheck;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Assumption;
import org.isotherm.model.study.Scenario;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.Doubt;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParameterRangesTest {
    private static final int TRIALS = Integer.getInteger("isotherm.trials", 12);
    private static final long SEED = Long.getLong("isotherm.seed", 1);

    /** Work is cut off at this many times the progress reports that the example's own settings need. */
    private static final int MAX_WORK_FACTOR = 4;

    /** Without this bound, the test would pass if every trial were rejected. */
    private static final double MIN_FINISHED_FRACTION = 0.25;

    @ParameterizedTest
    @MethodSource("org.isotherm.modules.Examples#names")
    void valuesInRangeGiveFiniteResultsOrANamedError(String example) {
        Run run = Examples.run(example);
        List<String> faults = new ArrayList<>();
        int trialCount = 0;
        AtomicInteger finishedCount = new AtomicInteger();
        for (Step step : Examples.stepOfEachKind(example)) {
            RandomValues random = new RandomValues(SEED + step.getName().hashCode());
            AtomicInteger usual = new AtomicInteger();
            Examples.rerun(run, run.plan(), step.getName(), (_, _) -> usual.incrementAndGet());
            for (int trial = 0; trial < TRIALS; trial++) {
                Study study = EcoreUtil.copy(run.plan().study());
                List<String> changes = change(new StepGraph(study).step(step.getName()), random, run);
                if (!changes.isEmpty()) {
                    trialCount++;
                    fault(run, study, step.getName(), 100 + MAX_WORK_FACTOR * usual.get(), finishedCount)
                            .ifPresent(fault -> faults.add(changes + ": " + fault));
                }
            }
        }
        assertEquals("", String.join("\n", faults));
        assertTrue(
                finishedCount.get() >= MIN_FINISHED_FRACTION * trialCount,
                "Only " + finishedCount + " of " + trialCount + " trials finished.");
    }

    private static List<String> change(Step step, RandomValues random, Run run) {
        Function<Setting, Optional<String>> value =
                setting -> random.literal(setting).or(() -> column(setting, random, run));
        List<Setting> settings = Setting.within(step).stream()
                .filter(setting -> setting.isEffective() && value.apply(setting).isPresent())
                .toList();
        List<String> changes = new ArrayList<>();
        for (int count = settings.isEmpty() ? 0 : 1 + random.below(3); count > 0; count--) {
            Setting setting = random.among(settings);
            setting.set(value.apply(setting).orElseThrow());
            changes.add(setting.path() + "=" + setting.text());
            // Extreme values must reach the kernel, and not stop at the plausibility check.
            step.getConfirmed().add(setting.parameter().name());
        }
        IneffectiveSettings.find(step).forEach(Setting::reset);
        return changes;
    }

    /** Any column of its table, for a setting that names one, such as an instrument or a weight. */
    private static Optional<String> column(Setting setting, RandomValues random, Run run) {
        return setting.columnStep()
                .flatMap(step -> run.outcome(step).result())
                .flatMap(result -> result.value(TableSource.class))
                .map(table -> random.among(table.names()))
                .map(name -> setting.parameter().attribute().isMany() ? ListSyntax.quote(name) : name);
    }

    private static Optional<String> fault(
            Run run, Study study, String step, int mostReports, AtomicInteger finishedCount) {
        AtomicInteger reports = new AtomicInteger();
        try {
            Plan plan = new Plan(Examples.CATALOG, study, run.plan().location());
            if (!plan.problems(step).isEmpty()) {
                return Optional.empty();
            }
            Result result = Examples.rerun(run, plan, step, (_, _) -> {
                if (reports.incrementAndGet() > mostReports) {
                    throw new CancellationException();
                }
            });
            finishedCount.incrementAndGet();
            // What describes data has gaps where they do; what a model works out has none.
            boolean solved =
                    plan.graph().step(step) instanceof Scenario || plan.graph().step(step) instanceof Assumption;
            return nonFinite(result)
                    .or(() -> unexplainedGap(run.outcome(step).result().orElseThrow(), result)
                            .filter(_ -> solved));
        } catch (InputException | SolveException | CancellationException _) {
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(e + " at "
                    + Arrays.stream(e.getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("org.isotherm"))
                            .limit(3)
                            .toList());
        }
    }

    private static Optional<String> nonFinite(Result result) {
        Stream<String> texts = Stream.concat(
                result.notes().stream().map(Note::text),
                result.quantities().stream().map(each -> each.intervalText() + " " + each.definition()));
        Stream<String> infinite = columns(
                        result, values -> Arrays.stream(values).anyMatch(Double::isInfinite))
                .stream()
                .map(column -> column + " is infinite");
        return Stream.concat(texts.filter(text -> text.contains("NaN") || text.contains("Infinity")), infinite)
                .findFirst();
    }

    /** A column that is full at the example's own settings may have empty cells only if a new note says why. */
    private static Optional<String> unexplainedGap(Result usual, Result result) {
        if (result.notes().size() > usual.notes().size()) {
            return Optional.empty();
        }
        Set<String> full = columns(usual, Vectors::allFinite);
        return columns(result, values -> !Vectors.allFinite(values)).stream()
                .filter(full::contains)
                .findFirst()
                .map(column -> column + " has NaN");
    }

    private static Set<String> columns(Result result, Predicate<double[]> test) {
        return result.tables().stream()
                .flatMap(table -> table.table().content().stream()
                        .filter(column -> column instanceof NumberColumn numbers && test.test(numbers.values()))
                        .map(column -> table.name() + "." + column.name()))
                .collect(Collectors.toSet());
    }

    @Test
    void everyWholeNumberHasLimits() {
        assertEquals(
                List.of(),
                Declared.parameters()
                        .filter(parameter -> parameter.isNumeric()
                                && EcoreUtil.wrapperClassFor(parameter
                                                .attribute()
                                                .getEAttributeType()
                                                .getInstanceClass())
                                        != Double.class)
                        .filter(parameter -> parameter
                                .range()
                                .filter(range -> Double.isFinite(range.highest() - range.lowest()))
                                .isEmpty())
                        .map(Declared::path)
                        .toList());
    }

    @Test
    void noSymbolHasAGreekLetterWithinAWord() {
        assertEquals(
                List.of(),
                Declared.parameters()
                        .map(Parameter::symbol)
                        .filter(symbol -> symbol.matches(".*([a-z]\\p{IsGreek}|\\p{IsGreek}[a-z]).*"))
                        .toList());
    }

    @Test
    void noDefaultAndNoExampleLooksLikeASlip() {
        Stream<EObject> parts = Stream.concat(
                Declared.classes().stream().map(EcoreUtil::create),
                Examples.names().stream().map(name -> Examples.run(name).plan().study()));
        assertEquals(
                List.of(),
                parts.flatMap(part -> Setting.within(part).stream())
                        .filter(setting -> setting.parameter().values(setting.owner()).stream()
                                .anyMatch(value -> value instanceof Double number
                                        && PercentScaleCheck.findIntendedValue(setting.parameter(), number)
                                                .isPresent()))
                        .map(Setting::path)
                        .toList());
        assertEquals(
                List.of(),
                Examples.names().stream()
                        .map(Examples::run)
                        .flatMap(run -> run.steps().stream().flatMap(step -> run.outcome(step).result().stream()))
                        .flatMap(result -> result.value(Doubt.class).stream())
                        .toList());
    }

    /** A form lets such a text be cleared, and a step that counts on the default would then meet null. */
    @Test
    void textWithADefaultIsRequired() {
        assertEquals(
                List.of("macro:LocalProjection.outcomeUnit"),
                Declared.parameters()
                        .filter(parameter ->
                                parameter.attribute().getEAttributeType().getInstanceClass() == String.class
                                        && !parameter.defaultText().isEmpty()
                                        && !parameter.attribute().isRequired())
                        .map(Declared::path)
                        .toList());
    }
}
