package org.isotherm.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.isotherm.solver.Diagnosis;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.FixLinks;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.Widgets;

/**
 * All that kept a step of the study in front from giving its result, and its warnings. Opening one goes to its field.
 */
public final class ProblemsView extends ViewPart implements Sessions.Listener {
    private TableViewer viewer;
    private Text details;

    @Override
    public void createPartControl(Composite parent) {
        SashForm columns = Widgets.sashes(parent, SWT.HORIZONTAL);
        viewer = new TableViewer(columns, SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setData("problems");
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Widgets.column(
                viewer,
                "Kind",
                100,
                ColumnLabelProvider.createTextImageProvider(
                        found -> ((Diagnosis) found).kind().name().toLowerCase(Locale.ROOT),
                        found -> Icons.image(icon((Diagnosis) found))));
        Widgets.column(
                viewer, "Where", 200, ColumnLabelProvider.createTextProvider(found -> ((Diagnosis) found).path()));
        Widgets.column(
                viewer,
                "Problem",
                600,
                ColumnLabelProvider.createTextProvider(
                        found -> ((Diagnosis) found).formatWithLabels().replace('\n', ' ')));
        Composite side = Widgets.panel(columns, 1);
        GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(side);
        details = Widgets.paint(new Text(side, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), Widgets.ink());
        Widgets.fill(details);
        FixLinks fixLinks = new FixLinks(side, fix -> Sessions.active().ifPresent(session -> session.apply(fix)));
        viewer.addSelectionChangedListener(
                _ -> fixLinks.showFixes(selected().map(Diagnosis::fixes).orElse(List.of())));
        columns.setWeights(68, 32);
        viewer.addSelectionChangedListener(
                _ -> details.setText(selected().map(Diagnosis::formatWithLabels).orElse("There are no problems.")));
        viewer.addOpenListener(_ ->
                selected().ifPresent(found -> Sessions.active().ifPresent(session -> session.reveal(found.path()))));
        Clipboards.onCopy(
                viewer.getTable(),
                () -> selected()
                        .ifPresent(found -> Clipboards.putText(found.path() + ": " + found.formatWithLabels())));
        Sessions.listen(parent, this);
        changed(null);
    }

    private static String icon(Diagnosis found) {
        return found.kind().isError() ? "problem" : found.kind() == Diagnosis.Kind.SKIPPED ? "skipped" : "warning";
    }

    private Optional<Diagnosis> selected() {
        return Optional.ofNullable((Diagnosis) viewer.getStructuredSelection().getFirstElement());
    }

    @Override
    public void changed(StudySession any) {
        List<Diagnosis> found = Sessions.active().map(StudySession::diagnoses).orElse(List.of());
        if (!found.equals(viewer.getInput())) {
            viewer.setInput(found);
            if (selected().isEmpty()) {
                selectFirstRow();
            }
        }
    }

    /** Goes to the first error. */
    @Override
    public void failed(StudySession any) {
        // This event precedes the change event, so the input does not contain the failure yet.
        changed(any);
        selectFirstRow();
    }

    private void selectFirstRow() {
        viewer.setSelection(
                new StructuredSelection(
                        Stream.ofNullable(viewer.getElementAt(0)).toList()),
                true);
    }

    @Override
    public void setFocus() {
        viewer.getTable().setFocus();
    }
}
