package org.isotherm.ui.editors.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.isotherm.model.Declarations;
import org.isotherm.model.Parameter;
import org.isotherm.model.StudyPaths;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.ChildList;
import org.isotherm.ui.session.PartEdits;
import org.isotherm.ui.session.Parts;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.ScrolledPage;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** A list of children as an editable grid, with the whole form of the selected one below it. */
final class ChildrenGrid {
    private static final int MOST_ROWS_SHOWN = 8;

    private final ChildList children;
    private final FormContext context;
    private final PartEdits edits;
    private final TableViewer viewer;

    private final Composite details;
    private final List<ToolItem> needSelection = new ArrayList<>();

    private EObject opened;
    private PartForm form;
    private int clickedColumn;

    ChildrenGrid(Composite parent, EObject owner, EReference feature, FormContext context) {
        this.context = context;
        children = new ChildList(owner, feature);
        edits = new PartEdits(context.document());
        Composite header = Widgets.panel(parent, 2);
        Widgets.wide(header);
        Label heading = Fields.heading(header, Declarations.label(feature));
        heading.setToolTipText(Declarations.help(feature));
        ((GridData) heading.getLayoutData()).horizontalSpan = 1;
        viewer = new TableViewer(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
        Table table = viewer.getTable();
        Widgets.wide(table);
        table.setData(feature.getName());
        table.setHeaderVisible(!children.columns().isEmpty());
        table.setLinesVisible(true);
        viewer.setContentProvider(
                (IStructuredContentProvider) _ -> children.items().toArray());
        addColumns();
        viewer.setInput(children);
        addTools(Widgets.toolBar(header));

        details = Widgets.panel(parent, Fields.COLUMNS);
        GridLayoutFactory.fillDefaults()
                .numColumns(Fields.COLUMNS)
                .spacing(6, 4)
                .extendedMargins(12, 0, 0, 0)
                .applyTo(details);
        Widgets.wide(details);
        viewer.addSelectionChangedListener(_ -> {
            refresh();
            context.reflow().run();
        });
        table.addListener(
                SWT.MouseDown,
                event -> Optional.ofNullable(viewer.getCell(new Point(event.x, event.y)))
                        .ifPresent(cell -> clickedColumn = cell.getColumnIndex()));
    }

    private void addColumns() {
        ColumnViewerEditorActivationStrategy onDoubleClick = new ColumnViewerEditorActivationStrategy(viewer) {
            @Override
            protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
                        && event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED;
            }
        };
        TableViewerEditor.create(
                viewer,
                onDoubleClick,
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        if (children.columns().isEmpty()) {
            column("", child -> Declarations.label(child.eClass()), true);
            column("", child -> String.join("  ·  ", Parts.values(child)), false);
        }
        for (Parameter parameter : children.columns()) {
            TableViewerColumn column = column(
                    parameter.label(),
                    child -> parameter.text(child).replace('\n', ' '),
                    viewer.getTable().getColumnCount() == 0);
            column.getColumn()
                    .setToolTipText(
                            parameter.help() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"));
            column.setEditingSupport(new CellEditing(viewer, parameter, context));
        }
    }

    private TableViewerColumn column(String title, Function<EObject, String> text, boolean marksProblems) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextImageProvider(
                child -> text.apply((EObject) child), child -> marksProblems ? mark((EObject) child) : null));
        return column;
    }

    private Image mark(EObject child) {
        return context.worst(found -> found.kind().isError() && found.isWithin(StudyPaths.of(child)))
                        .isPresent()
                ? Icons.image("problem")
                : null;
    }

    private void addTools(ToolBar tools) {
        String what = Declarations.label(children.feature());
        List<EClass> types = children.types();
        if (types.size() == 1) {
            Widgets.tool(tools, SWT.PUSH, "add", "Add to " + what, () -> add(types.getFirst()));
        } else {
            Widgets.menuTool(
                    tools,
                    "add",
                    "Add to " + what,
                    menu -> types.forEach(
                            type -> menu.add(new SimpleAction(Declarations.label(type), () -> add(type)))));
        }
        needSelection.add(
                Widgets.tool(tools, SWT.PUSH, "remove", "Remove from " + what, () -> edits.delete(selection())));
        if (children.feature().isMany()) {
            needSelection.add(Widgets.tool(
                    tools,
                    SWT.PUSH,
                    "up",
                    "Move up",
                    () -> edits.move(selection().getFirst(), -1)));
            needSelection.add(Widgets.tool(
                    tools,
                    SWT.PUSH,
                    "down",
                    "Move down",
                    () -> edits.move(selection().getFirst(), 1)));
        }
        if (children.feature().isMany() && !children.columns().isEmpty()) {
            GridClipping clipping = new GridClipping(context.document(), children);
            Widgets.tool(
                    tools,
                    SWT.PUSH,
                    "wide",
                    "Open " + what + " in the whole width",
                    () -> Studies.openWide(
                            context.session(),
                            StudyPaths.stepOf(children.owner()).orElseThrow()));
            Runnable copy = () -> Clipboards.putText(clipping.copy());
            Runnable paste = () -> Widgets.attempt(
                    "Cannot paste",
                    () -> clipping.paste(
                            Clipboards.text(),
                            selection().isEmpty()
                                    ? children.items().size()
                                    : viewer.getTable().getSelectionIndices()[0],
                            selection().isEmpty() ? 0 : clickedColumn,
                            false));
            Widgets.tool(tools, SWT.PUSH, "paste", "Paste cells from a spreadsheet into " + what, paste);
            Clipboards.onCopy(viewer.getTable(), copy);
            Clipboards.onPaste(viewer.getTable(), paste);
            Prompts.contextMenu(viewer.getTable(), menu -> {
                menu.add(new SimpleAction(
                                "Duplicate",
                                () -> viewer.setSelection(new StructuredSelection(edits.duplicate(selection())), true))
                        .enabledIf(selection().size() == 1));
                menu.add(new SimpleAction("Copy the Grid", copy));
                menu.add(new SimpleAction("Paste", paste));
            });
        }
    }

    private void add(EClass type) {
        viewer.setSelection(new StructuredSelection(edits.add(children, type, Optional.empty())), true);
        ScrolledPage.reveal(details);
    }

    private List<EObject> selection() {
        return viewer.getStructuredSelection().stream().map(EObject.class::cast).toList();
    }

    void refresh() {
        Table table = viewer.getTable();
        if (!viewer.isCellEditorActive() && !viewer.isBusy()) {
            viewer.refresh();
            Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
        }
        int rows = table.getItemCount();
        ((GridData) table.getLayoutData()).heightHint =
                Math.min(MOST_ROWS_SHOWN, rows) * table.getItemHeight() + table.getHeaderHeight() + 4;
        Widgets.show(table, rows > 0);
        needSelection.forEach(tool -> tool.setEnabled(!selection().isEmpty()));
        EObject selected = selection().size() == 1
                ? selection().getFirst()
                : children.feature().isRequired() && rows == 1
                        ? children.items().getFirst()
                        : null;
        if (selected != opened) {
            opened = selected;
            Widgets.clear(details);
            if (selected != null) {
                Widgets.paragraph(details, Declarations.help(selected.eClass()), Widgets.Tone.MUTED);
            }
            form = selected == null ? null : new PartForm(details, selected, context);
        }
        Widgets.show(details, form != null);
        if (form != null) {
            form.refresh();
        }
    }

    Stream<ParameterField> fields() {
        return form == null ? Stream.empty() : form.fields();
    }
}
