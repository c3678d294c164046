package org.isotherm.panel.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Numbers;
import org.isotherm.panel.regression.Estimate;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.regression.Specification;
import org.isotherm.panel.steps.model.PanelPackage;
import org.isotherm.panel.steps.model.RegressionTable;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.response.Regressor;

/** Sets regressions side by side. */
final class RegressionTableKind implements StepKind<RegressionTable> {

    @Override
    public EClass type() {
        return PanelPackage.Literals.REGRESSION_TABLE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(RegressionTable step, StepContext context) {
        Map<String, PanelFit> fits = new LinkedHashMap<>();
        step.getRegressions().forEach(name -> fits.put(name, context.input(name, PanelFit.class)));
        List<String> terms = fits.values().stream()
                .flatMap(fit -> fit.regressors().stream())
                .map(Regressor::name)
                .distinct()
                .toList();
        // No step's name has a space, so this heading cannot be that of a regression.
        List<Column> columns = new ArrayList<>(List.of(TextColumn.of(
                "Term or setting",
                Stream.of(
                                Stream.of("Outcome"),
                                terms.stream().flatMap(term -> Stream.of(term, "")),
                                Stream.of("Effects", "Trends", "Errors", "N", "R²"))
                        .flatMap(part -> part)
                        .toList())));
        fits.forEach((name, fit) -> columns.add(TextColumn.of(name, cells(fit, terms))));
        return Result.builder()
                .table("models", "Estimates with standard errors; stars mark p below 10, 5 and 1 %", new Table(columns))
                .build();
    }

    private static List<String> cells(PanelFit fit, List<String> terms) {
        Specification specification = fit.sample().specification();
        List<String> cells = new ArrayList<>(List.of(specification.outcome()));
        for (String term : terms) {
            if (fit.regressors().stream().map(Regressor::name).noneMatch(term::equals)) {
                cells.addAll(List.of("", ""));
            } else {
                Estimate estimate = fit.coefficient(term);
                cells.add(Numbers.rounded(estimate.value(), 3).replaceFirst("^-", "−")
                        + "*".repeat((int) DoubleStream.of(0.1, 0.05, 0.01)
                                .filter(level -> estimate.probability() < level)
                                .count()));
                cells.add(Double.isNaN(estimate.error()) ? "" : "(" + Numbers.rounded(estimate.error(), 3) + ")");
            }
        }
        cells.addAll(List.of(
                Specifications.effects(specification),
                Specifications.trends(specification),
                Specifications.errors(specification),
                String.valueOf(fit.sample().size()),
                Numbers.rounded(fit.rSquared(), 3)));
        return cells;
    }
}
