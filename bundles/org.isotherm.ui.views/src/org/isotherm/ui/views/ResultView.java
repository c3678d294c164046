package org.isotherm.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;
import org.isotherm.ui.Views;
import org.isotherm.ui.result.ResultPane;
import org.isotherm.ui.session.Selection;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StudyInput;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** The result of what is selected in the study in front or, once it is pinned, of some steps of any open study. */
public final class ResultView extends ViewPart {
    private Composite panel;
    private ResultPane pane;
    private StudySession shown;
    private Selection pinned;
    private IMemento saved;
    private final IAction pin = new SimpleAction("Keep this result in view while editing other steps", this::togglePin);

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        saved = memento == null || memento.getString("file") == null ? null : memento;
    }

    @Override
    public void createPartControl(Composite parent) {
        panel = Widgets.panel(parent, 1);
        pin.setChecked(false);
        pin.setImageDescriptor(Icons.descriptor("pin"));
        IAction another = new SimpleAction("Keep this result in a view of its own", this::openCopy);
        another.setImageDescriptor(Icons.descriptor("new-view"));
        Stream.of(pin, another).forEach(getViewSite().getActionBars().getToolBarManager()::add);
        Sessions.listen(panel, _ -> refresh());
        showNothing();
        refresh();
        if (saved != null) {
            panel.getDisplay().asyncExec(this::restorePin);
        }
    }

    /** Opens another result view, pinned to what this one shows. */
    public void openCopy() {
        String copy = IntStream.iterate(2, number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(number -> getSite().getPage().findViewReference(Views.RESULT, number) == null)
                .findFirst()
                .orElseThrow();
        StudySession study = shown;
        List<Step> steps = steps();
        Views.show(Views.RESULT, copy, IWorkbenchPage.VIEW_ACTIVATE)
                .ifPresent(view -> ((ResultView) view).pin(study, steps));
    }

    private void togglePin() {
        pin(shown, pinned == null ? steps() : List.of());
    }

    /** No steps unpin it. */
    private void pin(StudySession study, List<?> steps) {
        saved = null;
        pinned = steps.isEmpty() ? null : new Selection(study.document());
        if (pinned != null) {
            pinned.set(steps);
            follow(study);
        }
        refresh();
    }

    /** The workbench opens an editor only when its tab is chosen, so the pinned study may not be open yet. */
    private void restorePin() {
        if (panel.isDisposed() || saved == null) {
            return;
        }
        IMemento memento = saved;
        Path file = Path.of(memento.getString("file"));
        getSite().getPage().findEditor(new StudyInput(file));
        saved = null;
        Sessions.find(file)
                .ifPresent(study -> pin(
                        study,
                        Arrays.stream(memento.getChildren("step"))
                                .flatMap(step -> study.document().step(step.getString("name")).stream())
                                .toList()));
    }

    @Override
    public void saveState(IMemento memento) {
        if (pinned != null) {
            memento.putString("file", shown.document().file().toString());
            pinned.paths().forEach(name -> memento.createChild("step").putString("name", name));
        }
    }

    private List<Step> steps() {
        return shown == null ? List.of() : (pinned == null ? shown.selection() : pinned).steps();
    }

    private void refresh() {
        if (pinned != null) {
            pinned.follow();
            pinned = pinned.steps().isEmpty() || !Sessions.all().contains(shown) ? null : pinned;
        }
        if (pinned == null) {
            follow(Sessions.active().orElse(null));
        }
        pin.setChecked(pinned != null);
        pin.setEnabled(!steps().isEmpty());
        setPartName(pinned == null ? "Result" : Names.list(pinned.paths()) + " (pinned)");
        if (shown != null && getSite().getPage().isPartVisible(this)) {
            pane.show(steps());
        }
    }

    private void follow(StudySession study) {
        if (study == shown) {
            return;
        }
        shown = study;
        Widgets.clear(panel);
        if (study == null) {
            showNothing();
        } else {
            pane = new ResultPane(panel, study);
            Widgets.fill(pane.control());
        }
        panel.layout();
    }

    private void showNothing() {
        ((GridData) Widgets.paragraph(panel, "\nThe result of the selected step appears here.", Widgets.Tone.MUTED)
                        .getLayoutData())
                .horizontalIndent = 12;
    }

    @Override
    public void setFocus() {
        Widgets.restFocus(panel);
    }
}
