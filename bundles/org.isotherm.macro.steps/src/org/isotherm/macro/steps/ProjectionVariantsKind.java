package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.ProjectionVariants;
import org.isotherm.macro.steps.model.Variant;
import org.isotherm.model.Problems;
import org.isotherm.model.StudyValidator;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Workers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Sets changed copies of a projection beside it. */
final class ProjectionVariantsKind implements StepKind<ProjectionVariants> {
    private static final String BASELINE = "baseline";
    private static final ColumnSpec VARIANT = ColumnSpec.ofKey("variant", "Variant");

    @Override
    public EClass type() {
        return MacroPackage.Literals.PROJECTION_VARIANTS;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(ProjectionVariants step, Problems problems) {
        Optional<LocalProjection> baseline = Stream.ofNullable(step.eContainer())
                .flatMap(study -> study.eContents().stream())
                .filter(LocalProjection.class::isInstance)
                .map(LocalProjection.class::cast)
                .filter(other -> other.getName() != null && other.getName().equals(step.getProjection()))
                .findFirst()
                .filter(ProjectionVariantsKind::isValid);
        for (Variant variant : step.getVariants()) {
            if (BASELINE.equals(variant.getName())) {
                problems.add(variant, "The name '" + BASELINE + "' is kept for the projection itself.");
            }
            try {
                baseline.ifPresent(projection -> Variants.apply(variant, projection));
            } catch (InputException e) {
                problems.add(variant, e.getMessage());
            }
        }
    }

    private static boolean isValid(LocalProjection step) {
        Problems problems = new Problems();
        StudyValidator.checkValues(step, problems);
        return problems.list().isEmpty();
    }

    @Override
    public Result run(ProjectionVariants step, StepContext context) {
        FittedProjection baseline = context.input(step.getProjection(), FittedProjection.class);
        ProjectionSetup setup = baseline.setup();
        TableSource data = step.getData() == null ? setup.data() : context.input(step.getData(), TableSource.class);
        Map<String, FittedProjection> fitted = new LinkedHashMap<>(Map.of(BASELINE, baseline));
        Result.Builder result = Result.builder();
        double count = step.getVariants().size();
        for (Variant variant : step.getVariants()) {
            Progress progress = context.progress().part((fitted.size() - 1) / count, fitted.size() / count);
            fitted.put(
                    variant.getName(),
                    MacroSettings.within(
                            "Variant '" + variant.getName() + "'",
                            () -> MacroSettings.mapQuickFix(
                                    fix -> Variants.convertToChange(variant, fix),
                                    () -> fitVariant(variant, baseline, data, result, context.workers(), progress))));
        }
        return addResponses(result, step, fitted, context).build();
    }

    private static Result.Builder addResponses(
            Result.Builder result, ProjectionVariants step, Map<String, FittedProjection> fitted, StepContext context) {
        FittedProjection baseline = fitted.get(BASELINE);
        Map<String, String> responseLabels = new HashMap<>();
        Map<String, String> termLabels = new HashMap<>();
        Map<String, Table> tables = new LinkedHashMap<>();
        Map<String, Table> coefficients = new LinkedHashMap<>();
        List<Series> lines = new ArrayList<>();

        fitted.forEach((name, each) -> {
            List<Variable> shocks = each.projection().equation().shocks();
            for (int shock = 0; shock < shocks.size(); shock++) {
                String key = shocks.size() == 1
                        ? name
                        : name + ": " + shocks.get(shock).label();
                String label = shocks.size() == 1
                        ? name
                        : name + ": " + each.createLabels().formatVariable(shocks.get(shock));
                responseLabels.put(key, label);
                tables.put(key, Responses.table(each.fits(), shock, each.level()));
                lines.add(
                        each == baseline
                                ? Responses.series(label, each.fits(), shock, each.level())
                                : Responses.line(label, each.fits(), shock));
            }
            coefficients.put(name, CoefficientTables.of(each.projection(), each.fits(), context));
            // A cell that two variants label differently is shown unchanged.
            each.mapTermLabels()
                    .forEach((term, label) ->
                            termLabels.merge(term, label, (first, second) -> first.equals(second) ? first : term));

            if (each.temperature().isEmpty() && Math.abs(baseline.shockScale() - 1) > 1e-5) {
                result.warning(Diagnostic.of(
                                "macro.variant-not-standardised",
                                "The baseline's shock is standardised, but that of '" + name
                                        + "' is not. Give that variant a temperature column.")
                        .withSubject(new Subject.PartPath(name)));
            }
        });
        boolean hasOneUnit =
                fitted.values().stream().allMatch(each -> each.formatUnit().equals(baseline.formatUnit()));
        boolean hasOneLevel =
                fitted.values().stream().allMatch(each -> each.level().equals(baseline.level()));
        Responses.Axes axes =
                new Responses.Axes(baseline.scale(), hasOneUnit ? baseline.formatUnit() : "each variant's own unit");
        ColumnSpec estimate = ColumnSpec.ofEstimate("estimate", axes.unit());
        return result.figure(
                        "response",
                        "Variants of " + step.getProjection(),
                        Responses.chart(axes.scale(), axes.unit(), lines))
                .table(Responses.declareTable(
                        "response",
                        "Responses, with their bands",
                        Responses.stack("variant", tables),
                        axes,
                        baseline.level(),
                        VARIANT.withCellLabels(responseLabels),
                        hasOneLevel
                                ? estimate.deriveLower("lower", baseline.level())
                                : estimate.derive("lower", "Lower limit"),
                        hasOneLevel
                                ? estimate.deriveUpper("upper", baseline.level())
                                : estimate.derive("upper", "Upper limit")))
                .table(CoefficientTables.declareProjections(
                        Responses.stack("variant", coefficients), baseline.scale(), termLabels, VARIANT))
                .table(createEquationTable(fitted));
    }

    private static ResultTable createEquationTable(Map<String, FittedProjection> fitted) {
        TableBuilder equations =
                new TableBuilder("variant", "equation", "shock_scale", "confidence", "standard_errors");
        fitted.forEach((name, each) -> equations.row(
                name,
                each.projection().equation().describe(),
                each.shockScale(),
                each.level().percent(),
                ProjectionNotes.errors(each)));
        return ResultTable.of(
                "equations",
                "What each variant estimates",
                equations.build(),
                VARIANT,
                ColumnSpec.of("equation", "Equation", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("shock_scale", "Scale of the shock"),
                ColumnSpec.of("confidence", "Confidence level", "%"),
                ColumnSpec.of("standard_errors", "Standard errors", ColumnSpec.Role.DESCRIPTION));
    }

    /** Estimates and checks a variant, and adds its warnings to {@code result}. */
    private static FittedProjection fitVariant(
            Variant variant,
            FittedProjection baseline,
            TableSource data,
            Result.Builder result,
            Workers workers,
            Progress progress) {
        LocalProjection step = Variants.apply(variant, baseline.setup().step());
        FittedProjection fitted =
                new ProjectionSetup(step, data, baseline.setup().sources()).fit(workers, progress);
        List<String> baselineColumns =
                LocalProjectionKind.findScaleErrors(baseline.setup().step(), baseline.projection()).stream()
                        .map(ScaleFinding::column)
                        .toList();
        List<Diagnostic> warnings = new ArrayList<>();
        for (ScaleFinding finding : LocalProjectionKind.findScaleErrors(step, fitted.projection())) {
            // A variant shares the baseline's axis, so it cannot be relabelled.
            if (LocalProjectionKind.isMislabelled(step, finding)) {
                finding.rejectIn(step);
            } else if (LocalProjectionKind.isReported(step, finding) && !baselineColumns.contains(finding.column())) {
                warnings.add(finding.toDiagnostic());
            }
        }
        warnings.addAll(new InferenceCheck(step, fitted.projection()).check(fitted.fits()));
        warnings.addAll(ProjectionNotes.warnings(fitted));
        warnings.stream()
                .map(warning -> MacroSettings.mapQuickFix(fix -> Variants.convertToChange(variant, fix), warning))
                .forEach(warning ->
                        result.warning(MacroSettings.attributeToPart("Variant", variant.getName(), warning)));
        return fitted;
    }
}
