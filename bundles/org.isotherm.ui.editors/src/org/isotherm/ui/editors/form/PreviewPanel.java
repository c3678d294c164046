package org.isotherm.ui.editors.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.results.Note;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.Plan;
import org.isotherm.ui.result.FigurePanel;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudyRunner;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Widgets;

/** A step's look ahead, such as its equation and sample or its curve, made in the background. */
public final class PreviewPanel {
    private final StudyDocument document;
    private final StudyRunner runner;
    private final Composite panel;
    private final Text notes;
    private final FigurePanel figure;
    private final Background background;
    private final Consumer<Boolean> visibility;
    private List<Object> shownFor = List.of();

    /** {@code visibility} hears whether there is anything to show. */
    public PreviewPanel(Composite parent, StudySession session, Consumer<Boolean> visibility) {
        document = session.document();
        runner = session.runner();
        this.visibility = visibility;
        panel = Widgets.panel(parent, 1);
        GridLayoutFactory.fillDefaults().margins(10, 4).applyTo(panel);
        notes = Widgets.paint(new Text(panel, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), Widgets.ink());
        notes.setData("preview");
        Widgets.fill(notes);
        figure = new FigurePanel(panel);
        Widgets.fill(figure.control());
        background = new Background(panel);
    }

    public void show(EObject part) {
        Plan plan = document.plan();
        String name = StudyPaths.segment(part);
        if (!(part instanceof Step)) {
            background.cancel();
            shownFor = List.of();
            visibility.accept(false);
            return;
        }
        List<Object> state = List.of(
                part,
                plan.fingerprint(name),
                plan.graph().withUpstream(List.of(name)),
                plan.graph().inputs(name).stream().map(runner::hasValues).toList());
        if (state.equals(shownFor)) {
            return;
        }
        if (!shownFor.contains(part)) {
            visibility.accept(false);
        }
        shownFor = state;
        background.start(
                "Previewing " + name,
                progress -> runner.solver().preview(plan, name, progress),
                preview -> {
                    preview.ifPresent(result -> show(
                            result.notes().stream().map(Note::text).collect(Collectors.joining("\n")),
                            result.figures().stream().findFirst()));
                    visibility.accept(preview.isPresent());
                },
                message -> {
                    show(message, Optional.empty());
                    visibility.accept(true);
                });
    }

    private void show(String text, Optional<Figure> curve) {
        notes.setText(text);
        Widgets.show(notes, curve.isEmpty());
        Widgets.show(figure.control(), curve.isPresent());
        curve.ifPresent(figure::show);
        panel.layout();
    }
}
