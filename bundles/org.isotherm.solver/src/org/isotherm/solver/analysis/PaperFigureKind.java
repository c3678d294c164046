package org.isotherm.solver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.Subjects;
import org.isotherm.numerics.InputException;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.Sheet;
import org.isotherm.solver.model.AnalysisPackage;
import org.isotherm.solver.model.Panel;
import org.isotherm.solver.model.PaperFigure;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Sets figures of other steps as the panels of one, at a stated size. */
final class PaperFigureKind implements StepKind<PaperFigure> {
    private static final int MOST_PANELS = 26;

    /** The least room for a panel with its axes and legend, in millimetres for each point of text. */
    private static final double LEAST_WIDTH = 6;

    private static final double LEAST_HEIGHT = 4;

    @Override
    public EClass type() {
        return AnalysisPackage.Literals.PAPER_FIGURE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(PaperFigure step, Problems problems) {
        if (step.getPanels().size() > MOST_PANELS) {
            problems.add(
                    step,
                    AnalysisPackage.Literals.PAPER_FIGURE__PANELS,
                    "A figure can have at most " + MOST_PANELS + " panels.");
        }
        for (Panel panel : step.getPanels()) {
            if (panel.getXFrom() != null && panel.getXTo() != null && panel.getXFrom() >= panel.getXTo()) {
                problems.add(panel, AnalysisPackage.Literals.PANEL__XTO, "The axis across must end above its start.");
            }
            if (panel.getYFrom() != null && panel.getYTo() != null && panel.getYFrom() >= panel.getYTo()) {
                problems.add(panel, AnalysisPackage.Literals.PANEL__YTO, "The axis upward must end above its start.");
            }
            panel.getSeries().stream()
                    .filter(edit -> edit.getColour() != null
                            && PanelEditing.colour(edit.getColour()).isEmpty())
                    .forEach(edit -> problems.add(
                            edit,
                            AnalysisPackage.Literals.SERIES_EDIT__COLOUR,
                            "'" + edit.getColour() + "' is no colour. Give a code such as #1A6B3C, or one of "
                                    + String.join(", ", PanelEditing.COLOURS.keySet()) + "."));
        }
    }

    @Override
    public Optional<List<String>> choices(
            PaperFigure step, Setting setting, Function<String, Optional<Result>> results) {
        EAttribute attribute = setting.parameter().attribute();
        if (attribute == AnalysisPackage.Literals.SERIES_EDIT__COLOUR) {
            return Optional.of(List.copyOf(PanelEditing.COLOURS.keySet()));
        }
        if (attribute == AnalysisPackage.Literals.PANEL__FIGURE) {
            return Optional.of(
                    figures((Panel) setting.owner(), results).map(Figure::name).toList());
        }
        if (attribute == AnalysisPackage.Literals.SERIES_EDIT__SERIES
                && setting.owner().eContainer() instanceof Panel panel) {
            return Optional.of(figures(panel, results)
                    .filter(figure ->
                            panel.getFigure() == null || panel.getFigure().equals(figure.name()))
                    .findFirst()
                    .map(figure -> PanelEditing.seriesNames(figure.chart()))
                    .orElse(List.of()));
        }
        return Optional.empty();
    }

    private static Stream<Figure> figures(Panel panel, Function<String, Optional<Result>> results) {
        return Optional.ofNullable(panel.getStep()).flatMap(results).stream()
                .flatMap(result -> result.figures().stream());
    }

    @Override
    public Result run(PaperFigure step, StepContext context) {
        List<Plate.Panel> panels = new ArrayList<>();
        boolean several = step.getPanels().size() > 1;
        for (Panel panel : step.getPanels()) {
            Result source = context.result(panel.getStep());
            Figure figure = panel.getFigure() != null
                    ? source.figure(panel.getFigure())
                    : source.figures().stream()
                            .findFirst()
                            .orElseThrow(() -> new InputException("'" + panel.getStep() + "' has no figure.")
                                    .withSubject(Subjects.ofPart(panel)));
            String title = Objects.requireNonNullElse(panel.getTitle(), several ? figure.title() : "");
            panels.add(new PanelEditing(panel)
                    .apply(figure, several ? "(" + (char) ('a' + panels.size()) + ") " + title : title));
        }
        Sheet alone = sheet(step, 1);
        int fitting = Math.max(1, (int) (alone.width() / alone.textSize() / LEAST_WIDTH));
        int columns = Math.min(panels.size(), Objects.requireNonNullElse(step.getColumns(), Math.min(2, fitting)));
        Sheet sheet = sheet(step, columns);
        Result.Builder result = Result.builder();
        if (columns > fitting
                || sheet.height() / Math.ceil((double) panels.size() / columns) < LEAST_HEIGHT * sheet.textSize()) {
            result.warning(
                    "analysis.panels-too-small",
                    "The panels are too small for their text, so labels may collide. Choose fewer panels, a larger size or smaller text.");
        }
        return result.figure("figure", Objects.toString(step.getTitle(), ""), new Plate(panels, columns, sheet))
                .build();
    }

    /** Panels in print are at most as tall as one alone, and otherwise nearly square. A slide keeps its shape. */
    private static Sheet sheet(PaperFigure step, int columns) {
        Sheet usual = switch (step.getSize()) {
            case PAGE -> Sheet.PAGE;
            case COLUMN -> Sheet.COLUMN;
            case SLIDE -> Sheet.SLIDE;
        };
        double width = Objects.requireNonNullElse(step.getWidth(), usual.width());
        int rows = (step.getPanels().size() + columns - 1) / columns;
        double height = usual == Sheet.SLIDE
                ? usual.height()
                : Math.rint(rows * Math.min(rows > 1 ? 70 : usual.height(), Math.max(45, 0.85 * width / columns)));
        return new Sheet(
                width,
                Objects.requireNonNullElse(step.getHeight(), height),
                Objects.requireNonNullElse(step.getTextSize(), usual.textSize()),
                step.getResolution());
    }
}
