package org.isotherm.modules;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;

/** Wraps modules, and replaces the labels, titles and headings of all their results. */
record LabelScrambler(List<StudyModule> modules) implements StudyModule {
    private static final AtomicInteger COUNTER = new AtomicInteger();

    @Override
    public List<StepKind<?>> stepKinds() {
        return modules.stream()
                .flatMap(module -> module.stepKinds().stream())
                .<StepKind<?>>map(LabelScrambler::wrapKind)
                .toList();
    }

    private static StepKind<?> wrapKind(StepKind<?> kind) {
        return (StepKind<?>) Proxy.newProxyInstance(
                StepKind.class.getClassLoader(), new Class<?>[] {StepKind.class}, (_, method, arguments) -> {
                    try {
                        Object returned = method.invoke(kind, arguments);
                        return returned instanceof Result result ? scramble(result) : returned;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    /** Every call returns another text, so labels that were equal no longer are. */
    private static String createText() {
        return "scrambled $ seconds " + COUNTER.incrementAndGet();
    }

    private static Result scramble(Result result) {
        return new Result(
                result.quantities().stream().map(LabelScrambler::scramble).toList(),
                result.tables().stream().map(LabelScrambler::scramble).toList(),
                result.figures().stream().map(LabelScrambler::scramble).toList(),
                result.attachments(),
                result.notes(),
                result.citations(),
                result.values());
    }

    private static Quantity scramble(Quantity quantity) {
        return new Quantity(
                quantity.name(),
                createText(),
                quantity.value(),
                quantity.unit(),
                quantity.money(),
                quantity.interval()
                        .map(range -> new Quantity.Interval(range.lower(), range.upper(), range.level(), createText())),
                createText(),
                createText());
    }

    private static ResultTable scramble(ResultTable table) {
        List<ColumnSpec> specs = table.table().names().stream()
                .map(name -> table.getColumnSpec(name).withHeading(createText()))
                .toList();
        return new ResultTable(
                table.name(),
                createText(),
                table.table(),
                specs,
                table.isConfidential(),
                createText(),
                table.excerptRows());
    }

    /** Equal axis labels stay equal, since curves are overlaid only on equal axes. */
    private static Figure scramble(Figure figure) {
        return new Figure(
                figure.name(),
                createText(),
                figure.chart() instanceof XyChart chart
                        ? new XyChart(scramble(chart.x()), scramble(chart.y()), chart.series())
                        : figure.chart());
    }

    private static Axis scramble(Axis axis) {
        return new Axis(Integer.toHexString(axis.label().hashCode()), axis.logarithmic());
    }
}
