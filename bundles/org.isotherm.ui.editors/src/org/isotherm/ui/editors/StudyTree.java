package org.isotherm.ui.editors;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.isotherm.model.Declarations;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.ui.Studies;
import org.isotherm.ui.commands.StepActions;
import org.isotherm.ui.session.StepGroup;
import org.isotherm.ui.session.StepState;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** The steps of a study and their parts, each step marked with its state, under a search field and a filter. */
final class StudyTree {
    private final StudySession session;
    private final TreeViewer viewer;
    private final Text search;
    private final ToolItem filter;
    private final Set<StepState> states = EnumSet.noneOf(StepState.class);
    private final Set<StepGroup> known = new HashSet<>();
    private List<Object> shownSelection = List.of();
    private boolean updating;

    StudyTree(Composite parent, StudySession session) {
        this.session = session;
        Composite panel = Widgets.panel(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(2, 5)
                .extendedMargins(6, 2, 6, 0)
                .applyTo(panel);
        search = Widgets.searchField(panel, "Find a step");
        filter = Widgets.menuTool(
                Widgets.toolBar(panel), "filter", "Show only steps in some states", this::fillFilterMenu);
        viewer = new TreeViewer(panel, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        Tree tree = Widgets.paint(viewer.getTree(), Widgets.ink());
        Widgets.fill(tree);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new StudyLabels(session));
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setInput(session);
        search.addModifyListener(_ -> filtered());
        viewer.addSelectionChangedListener(_ -> {
            if (!updating) {
                shownSelection = List.of(viewer.getStructuredSelection().toArray());
                session.select(shownSelection);
            }
        });
        viewer.addDoubleClickListener(_ ->
                session.selection().steps().stream().findFirst().ifPresent(step -> Studies.openWide(session, step)));
        StepActions actions = new StepActions(session);
        Clipboards.onCopy(tree, actions::copy);
        Clipboards.onPaste(tree, actions::paste);
        tree.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                actions.delete();
            }
        });
    }

    TreeViewer viewer() {
        return viewer;
    }

    void focusSearch() {
        search.setFocus();
    }

    private void fillFilterMenu(IMenuManager menu) {
        menu.add(new SimpleAction("All Steps", () -> {
                    states.clear();
                    filtered();
                })
                .enabledIf(!states.isEmpty()));
        menu.add(new Separator());
        for (StepState state : StepState.values()) {
            long count = study().getSteps().stream()
                    .filter(step -> state(step) == state)
                    .count();
            SimpleAction item = new SimpleAction(state.word() + " (" + count + ")", () -> {
                if (!states.remove(state)) {
                    states.add(state);
                }
                filtered();
            });
            item.setChecked(states.contains(state));
            menu.add(item);
        }
    }

    private void filtered() {
        filter.setText(
                states.isEmpty()
                        ? ""
                        : states.size() == 1 ? states.iterator().next().word() : states.size() + " states");
        filter.getParent().requestLayout();
        known.clear();
        refresh();
    }

    void refresh() {
        if (updating || viewer.isBusy()) {
            return;
        }
        updating = true;
        List<Object> selection = session.selection().elements();
        boolean moved = !selection.equals(shownSelection);
        if (moved && !session.selection().steps().stream().allMatch(this::matches)) {
            states.clear();
            search.setText("");
            filtered();
        }
        viewer.refresh();
        for (StepGroup group : StepGroup.all(study())) {
            if (!steps(group).isEmpty() && known.add(group)) {
                viewer.setExpandedState(group, true);
            }
        }
        if (moved || !List.of(viewer.getStructuredSelection().toArray()).containsAll(selection)) {
            viewer.setSelection(new StructuredSelection(selection), moved);
        }
        shownSelection = selection;
        updating = false;
    }

    private Study study() {
        return session.document().study();
    }

    private StepState state(Step step) {
        return session.runner().state(StudyPaths.segment(step));
    }

    private List<Step> steps(StepGroup group) {
        return group.stepsOf(study()).stream().filter(this::matches).toList();
    }

    private boolean matches(Step step) {
        return (states.isEmpty() || states.contains(state(step)))
                && (search.getText().isBlank()
                        || Widgets.matches(
                                StudyPaths.segment(step) + " " + Declarations.label(step.eClass()) + " "
                                        + Setting.within(step).stream()
                                                .map(setting -> setting.path() + " " + setting.text())
                                                .collect(Collectors.joining(" ")),
                                search.getText()));
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            boolean isFiltered = !states.isEmpty() || !search.getText().isBlank();
            return Stream.concat(
                            Stream.of(study()),
                            StepGroup.all(study()).stream().filter(group -> !isFiltered || hasChildren(group)))
                    .toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            if (parent instanceof StepGroup group) {
                return steps(group).toArray();
            }
            return parent instanceof Study
                    ? new Object[0]
                    : ((EObject) parent).eContents().toArray();
        }

        @Override
        public Object getParent(Object element) {
            if (element instanceof Step step) {
                return StepGroup.of(study(), step);
            }
            return element instanceof EObject part ? part.eContainer() : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return getChildren(element).length > 0;
        }
    }
}
