package org.isotherm.ui.editors;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.isotherm.ui.editors.diagram.DiagramPage;
import org.isotherm.ui.editors.form.StepForm;
import org.isotherm.ui.editors.source.SourcePage;
import org.isotherm.ui.session.Parts;
import org.isotherm.ui.session.StudyInput;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Widgets;

/** A whole study: its tree beside the form of the selection, its diagram, and its text. */
public final class StudyEditor extends SessionEditor implements IPersistableEditor {
    private static final int MODEL = 0;
    private static final int DIAGRAM = 1;
    private static final int SOURCE = 2;

    private StudyTree tree;
    private StepForm form;
    private DiagramPage diagram;
    private SourcePage source;
    private int firstPage = MODEL;

    @Override
    void createPages(StudySession study) {
        SashForm columns = Widgets.sashes(getContainer(), SWT.HORIZONTAL);
        tree = new StudyTree(columns, study);
        form = new StepForm(columns, study, true);
        columns.setWeights(36, 64);
        diagram = new DiagramPage(getContainer(), study);
        source = new SourcePage(getContainer(), study);
        setPageText(addPage(columns), "Model");
        setPageText(addPage(diagram.control()), "Diagram");
        setPageText(addPage(source.control()), "Source");
        getSite().setSelectionProvider(tree.viewer());
        MenuManager menu = new MenuManager();
        Stream.of(tree.viewer().getControl(), diagram.canvas())
                .forEach(control -> control.setMenu(
                        Objects.requireNonNullElseGet(menu.getMenu(), () -> menu.createContextMenu(control))));
        getEditorSite().registerContextMenu("org.isotherm.ui.steps", menu, tree.viewer(), false);
        setActivePage(firstPage);
    }

    @Override
    void refresh(StudySession study) {
        switch (getActivePage()) {
            case DIAGRAM -> diagram.refresh();
            case SOURCE -> source.refresh();
            default -> {
                tree.refresh();
                form.show(study.selection().parts().stream()
                        .findFirst()
                        .orElse(study.document().study()));
            }
        }
    }

    @Override
    StudyInput currentInput(StudySession study) {
        return new StudyInput(study.document().file());
    }

    @Override
    public void reveal(String path) {
        if (!session().orElseThrow().isEditable()) {
            setActivePage(SOURCE);
            return;
        }
        setActivePage(MODEL);
        if (path.equals(SEARCH)) {
            tree.focusSearch();
        } else {
            form.focus(path);
        }
    }

    @Override
    public void setFocus() {
        if (tree != null) {
            (switch (getActivePage()) {
                        case DIAGRAM -> diagram.canvas();
                        case SOURCE -> source.text();
                        default -> tree.viewer().getControl();
                    })
                    .setFocus();
        }
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putInteger("page", getActivePage());
        session()
                .ifPresent(study -> study.selection()
                        .paths()
                        .forEach(path -> memento.createChild("selected").putString("path", path)));
    }

    @Override
    public void restoreState(IMemento memento) {
        firstPage = Math.clamp(Objects.requireNonNullElse(memento.getInteger("page"), MODEL), MODEL, SOURCE);
        session()
                .ifPresent(study -> study.select(Arrays.stream(memento.getChildren("selected"))
                        .flatMap(selected ->
                                Parts.nearest(study.document().study(), selected.getString("path")).stream())
                        .toList()));
    }
}
