package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.shock.ExtremeDays;
import org.isotherm.macro.steps.model.ExtremeEvents;
import org.isotherm.macro.steps.model.ExtremeIndex;
import org.isotherm.macro.steps.model.MacroFactory;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.Side;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Gives a yearly table of indices from a daily one. */
final class ExtremeEventsKind implements StepKind<ExtremeEvents> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.EXTREME_EVENTS;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(TableSource.class);
    }

    @Override
    public List<Preset> presets() {
        return List.of(new Preset("Heat, rain, wind and drought", ExtremeEventsKind::paperIndices));
    }

    private static ExtremeEvents paperIndices() {
        ExtremeEvents step = MacroFactory.eINSTANCE.createExtremeEvents();
        step.getIndexes()
                .addAll(List.of(
                        index("heat", "temperature", Side.ABOVE, 95, 1),
                        index("heavy_rain", "rain", Side.ABOVE, 99, 3),
                        index("high_wind", "wind", Side.ABOVE, 99, 3),
                        index("drought", "rain", Side.BELOW, 25, 3)));
        return step;
    }

    private static ExtremeIndex index(String name, String variable, Side side, double percentile, int years) {
        ExtremeIndex index = MacroFactory.eINSTANCE.createExtremeIndex();
        index.setName(name);
        index.setVariable(variable);
        index.setSide(side);
        index.setPercentile(percentile);
        index.setYears(years);
        return index;
    }

    @Override
    public Result run(ExtremeEvents step, StepContext context) {
        List<ExtremeDays.Index> indices = step.getIndexes().stream()
                .map(index -> new ExtremeDays.Index(
                        index.getName(),
                        index.getVariable(),
                        index.getSide() == Side.ABOVE,
                        index.getPercentile(),
                        index.getYears()))
                .toList();
        Optional<String> unit = Optional.ofNullable(step.getUnit());
        Table yearly = new ExtremeDays(
                        unit,
                        step.getDate(),
                        new Window(step.getFirstYear(), step.getLastYear()),
                        step.getLeastDays(),
                        indices)
                .of(context.input(step.getData(), TableSource.class), context.progress());
        Panel panel = new Panel(yearly, "year", unit);
        Result.Builder result = Result.builder();
        Map<String, double[]> series = new LinkedHashMap<>();
        List<ColumnSpec> specs = new ArrayList<>();
        unit.ifPresent(name -> specs.add(ColumnSpec.ofCountry(yearly.get(name).name())));
        specs.add(ColumnSpec.YEAR);
        for (ExtremeDays.Index index : indices) {
            double[] shares = panel.series(index.name(), Window.ALL);
            series.put(index.name(), shares);
            specs.add(declareIndex(index.name()));
            result.figure(
                    "index-" + series.size(),
                    index.name(),
                    PanelViews.chart(panel, specs.getLast(), "Share of days", shares));
            result.note("'" + index.name() + "' has a value in " + Cells.present(shares).length + " of "
                    + yearly.rowCount() + " rows; the others have too few days, or too few years to average.");
            List<String> never = IntStream.range(0, panel.units().size())
                    .filter(i -> panel.cellsOf(i)
                                    .mapToDouble(cell -> shares[cell])
                                    .filter(Double::isFinite)
                                    .max()
                                    .orElse(1)
                            == 0)
                    .mapToObj(panel.units()::get)
                    .toList();
            if (!never.isEmpty()) {
                result.warning(Diagnostic.of(
                                "macro.index-always-zero",
                                "'" + index.name() + "' is 0 in every year"
                                        + (unit.isPresent() ? " for " + Names.list(never) : "")
                                        + ": no day lies strictly beyond the percentile, as when most days have no rain.")
                        .withSubject(new Subject.PartPath(index.name())));
            }
        }
        ResultTable table = new ResultTable("indices", "Shares of extreme days", yearly, specs);
        return result.table(
                        unit.isEmpty()
                                ? table
                                : table.withLargestAsExcerpt(indices.getFirst().name(), PanelViews.EXCERPT_ROW_COUNT))
                .table(PanelViews.statistics(panel, series, ExtremeEventsKind::declareIndex))
                .citation(MacroModule.CITATION)
                .value(yearly)
                .build();
    }

    private static ColumnSpec declareIndex(String name) {
        return ColumnSpec.of(name, name, "share of days");
    }
}
