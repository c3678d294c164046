package org.isotherm.panel.steps;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.TableSource;
import org.isotherm.model.Setting;
import org.isotherm.numerics.Names;
import org.isotherm.panel.regression.Errors;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.regression.Sample;
import org.isotherm.panel.regression.Specification;
import org.isotherm.panel.steps.model.PanelRegression;
import org.isotherm.panel.steps.model.SmallSample;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.values.response.Regressor;

/** A regression's step as the kernel takes it, and in words. */
final class Specifications {
    /** A table with no more columns is loaded whole, so that a mistyped name is answered with the right one. */
    private static final int FEW_COLUMNS = 30;

    private static final Pattern TERM = Pattern.compile("(?:`[^`]*`|\\([^)]*\\)|[^,])++");

    private Specifications() {}

    static Sample sample(PanelRegression step, StepContext context) {
        Errors errors = switch (step.getErrors()) {
            case CLUSTERED ->
                new Errors.Clustered(
                        step.getClusters().isEmpty() ? List.of(step.getUnit()) : step.getClusters(),
                        step.getSmallSample() == SmallSample.FULL);
            case ROBUST -> new Errors.Robust();
            case CLASSICAL -> new Errors.Classical();
            case DRISCOLL_KRAAY ->
                new Errors.DriscollKraay(Stream.ofNullable(step.getKernelLags())
                        .mapToInt(Integer::intValue)
                        .findFirst());
        };
        TableSource data = context.input(step.getData(), TableSource.class);
        String written = Setting.within(step).stream()
                .flatMap(setting -> setting.texts().stream())
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        List<String> columns = data.names().stream()
                .filter(name -> data.columns().size() <= FEW_COLUMNS
                        || written.contains(name.strip().toLowerCase(Locale.ROOT)))
                .toList();
        return new Sample(
                data.load(columns, context.progress().part(0, 0.5)),
                new Specification(
                        step.getUnit(),
                        step.getTime(),
                        step.getOutcome(),
                        terms(step.getTerms()),
                        List.copyOf(step.getEffects()),
                        new Specification.Trend(
                                step.getTrend(), given(step.getTrendBy()).orElse(step.getUnit())),
                        given(step.getWeight()),
                        given(step.getSample()),
                        errors,
                        step.isKeepSingletons()),
                context.workers(),
                context.progress());
    }

    static Optional<String> given(String text) {
        return Optional.ofNullable(text).filter(_ -> !text.isBlank());
    }

    static OptionalDouble given(Double number) {
        return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    /** A line may hold several terms, between commas that stand outside brackets and backticks. */
    private static List<String> terms(List<String> lines) {
        return lines.stream()
                .flatMap(line -> TERM.matcher(line).results())
                .map(term -> term.group().strip())
                .filter(term -> !term.isEmpty())
                .toList();
    }

    /** The outcome as an axis names it. */
    static String outcome(PanelFit fit) {
        return fit.sample().specification().outcome().replaceFirst("^D\\.", "the change in ");
    }

    static String effects(Specification specification) {
        return specification.absorbed().isEmpty() ? "none" : String.join(", ", specification.absorbed());
    }

    static String trends(Specification specification) {
        int degree = specification.trend().degree();
        return degree == 0
                ? "none"
                : (degree == 1 ? "linear" : "quadratic") + " by "
                        + specification.trend().by();
    }

    static String errors(Specification specification) {
        return switch (specification.errors()) {
            case Errors.Clustered(List<String> columns, var _) -> "clustered by " + String.join(" and ", columns);
            case Errors.DriscollKraay _ -> "Driscoll-Kraay";
            case Errors.Robust _ -> "robust";
            case Errors.Classical _ -> "classical";
        };
    }

    static Result.Builder describe(Sample sample) {
        Specification own = sample.specification();
        Sample.Losses lost = sample.losses();
        return Result.builder()
                .note(own.outcome() + " on "
                        + Names.list(sample.regressors().stream()
                                .map(Regressor::name)
                                .toList()) + ". Effects: " + effects(own) + ". Trends: " + trends(own) + ". Errors: "
                        + errors(own) + ".")
                .note("It uses " + sample.size() + " rows of " + sample.unitCount() + " units. Of the others, "
                        + lost.outsideCondition() + " fail the condition, " + lost.withoutWeight() + " have no weight, "
                        + lost.incomplete() + " lack a value or a lag, and " + lost.singletons()
                        + " are alone in an effect.");
    }
}
