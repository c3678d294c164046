package org.isotherm.ui.editors.form;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.AbstractRegistryConfiguration;
import org.eclipse.nebula.widgets.nattable.config.EditableRule;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.tooltip.NatTableContentTooltip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.isotherm.model.Declarations;
import org.isotherm.model.Parameter;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.ui.Studies;
import org.isotherm.ui.result.GridLayers;
import org.isotherm.ui.session.ChildList;
import org.isotherm.ui.session.PartEdits;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Widgets;

/**
 * A list of parts as a sheet whose names and units stay in view. Each part is a row, or a column if there are fewer
 * parts than parameters.
 */
public final class PartsGrid {
    /** With more parameters than this, a form's plain table would show too few of them. */
    private static final int MOST_IN_A_TABLE = 8;

    private final StudySession session;
    private final ChildList children;
    private final List<Parameter> parameters;
    private final Composite panel;
    private final GridLayers layers;
    private final NatTable grid;
    private final Label remark;
    private List<EObject> parts;

    /** Within a form it is as tall as its rows, and offers the whole width. */
    public PartsGrid(Composite parent, StudySession session, ChildList children, boolean inForm) {
        this.session = session;
        this.children = children;
        parts = children.items();
        parameters = children.columns().stream()
                .filter(column -> column.attribute() != StudyPackage.Literals.NAMED__NAME)
                .toList();
        panel = Widgets.panel(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(inForm ? 0 : 12, 6)
                .applyTo(panel);
        ((GridData) Widgets.heading(panel, Declarations.label(children.feature()), 0)
                        .getLayoutData())
                .horizontalSpan = 1;
        ToolBar tools = Widgets.toolBar(panel);
        IntSupplier columnCount = () -> isTurned() ? parts.size() : parameters.size();
        IntSupplier rowCount = () -> isTurned() ? parameters.size() : parts.size();
        layers = new GridLayers(
                new GridLayers.Cells(
                        columnCount,
                        rowCount,
                        (column, row) ->
                                parameter(column, row).text(part(column, row)).replace('\n', ' '),
                        this::store),
                new GridLayers.Cells(
                        columnCount,
                        () -> 1,
                        (column, _) ->
                                isTurned() ? StudyPaths.segment(parts.get(column)) : title(parameters.get(column))),
                new GridLayers.Cells(
                        () -> 1,
                        rowCount,
                        (_, row) -> isTurned() ? title(parameters.get(row)) : StudyPaths.segment(parts.get(row))),
                column -> isTurned() || parameters.get(column).isNumeric());
        layers.limitRowNames(inForm ? 220 : 420);
        grid = layers.create(panel, (header, _) -> header, new AbstractRegistryConfiguration() {
            @Override
            public void configureRegistry(IConfigRegistry registry) {
                registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, new EditableRule() {
                    @Override
                    public boolean isEditable(int column, int row) {
                        return !parameter(column, row).isMultiline();
                    }
                });
            }
        });
        grid.setData(children.feature().getName());
        new NatTableContentTooltip(grid, GridRegion.ROW_HEADER);
        Widgets.fill(grid);
        ((GridData) grid.getLayoutData()).grabExcessVerticalSpace = !inForm;
        remark = Widgets.paragraph(panel, "", Widgets.Tone.MUTED);
        layers.selection().addLayerListener(_ -> explain());
        addTools(tools, inForm);
    }

    private void addTools(ToolBar tools, boolean inForm) {
        String what = Declarations.label(children.feature());
        Widgets.tool(
                tools,
                SWT.PUSH,
                "add",
                "Add to " + what,
                () -> new PartEdits(session.document())
                        .add(children, children.types().getFirst(), Optional.empty()));
        Widgets.tool(
                tools,
                SWT.PUSH,
                "remove",
                "Remove from " + what,
                () -> anchor().ifPresent(cell -> new PartEdits(session.document())
                        .delete(List.of(part(cell.columnPosition, cell.rowPosition)))));
        GridClipping clipping = new GridClipping(session.document(), children);
        Runnable paste = () -> Widgets.attempt(
                "Cannot paste",
                () -> clipping.paste(
                        Clipboards.text(),
                        anchor().map(cell -> parts.indexOf(part(cell.columnPosition, cell.rowPosition)))
                                .orElse(parts.size()),
                        anchor().map(cell ->
                                        children.columns().indexOf(parameter(cell.columnPosition, cell.rowPosition)))
                                .orElse(0),
                        isTurned() && anchor().isPresent()));
        Widgets.tool(tools, SWT.PUSH, "paste", "Paste cells from a spreadsheet into " + what, paste);
        Clipboards.onCopy(grid, () -> Clipboards.putText(clipping.copy()));
        Clipboards.onPaste(grid, paste);
        if (inForm) {
            Widgets.tool(
                    tools,
                    SWT.PUSH,
                    "wide",
                    "Open " + what + " in the whole width",
                    () -> Studies.openWide(
                            session, StudyPaths.stepOf(children.owner()).orElseThrow()));
        }
    }

    /** Whether a list's parts are all of one class, and so make a sheet. */
    public static boolean suits(ChildList list) {
        return list.feature().isMany() && !list.columns().isEmpty();
    }

    static boolean isNeededFor(ChildList list) {
        return suits(list)
                && list.columns().size() > MOST_IN_A_TABLE
                && list.columns().stream().filter(Parameter::isNumeric).count() > MOST_IN_A_TABLE;
    }

    public Control control() {
        return panel;
    }

    private boolean isTurned() {
        return parts.size() < parameters.size() && parameters.size() > MOST_IN_A_TABLE;
    }

    private Parameter parameter(int column, int row) {
        return parameters.get(isTurned() ? row : column);
    }

    private EObject part(int column, int row) {
        return parts.get(isTurned() ? column : row);
    }

    private static String title(Parameter parameter) {
        return parameter.label() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
    }

    private Optional<PositionCoordinate> anchor() {
        return Optional.of(layers.selection().getSelectionAnchor())
                .filter(cell -> cell.columnPosition >= 0
                        && cell.rowPosition >= 0
                        && cell.columnPosition < layers.body().getColumnCount()
                        && cell.rowPosition < layers.body().getRowCount());
    }

    /** It waits until the cell's editor has closed, which a dialog about bad text would disturb. */
    private void store(int column, int row, String text) {
        Parameter parameter = parameter(column, row);
        EObject part = part(column, row);
        grid.getDisplay()
                .asyncExec(() -> Widgets.attempt(
                        parameter.label(),
                        () -> session.document()
                                .set(part, parameter.attribute(), parameter.parse(text), new Object())));
    }

    private void explain() {
        Widgets.setText(
                remark,
                (anchor().map(cell -> parameter(cell.columnPosition, cell.rowPosition))
                                .map(parameter -> title(parameter) + ": " + parameter.help()))
                        .orElse("Type in a cell to change it, or paste cells from a spreadsheet."));
        remark.requestLayout();
    }

    public void refresh() {
        if (!parts.equals(children.items())) {
            parts = children.items();
            grid.refresh();
        }
        layers.fitSizes(grid);
        ((GridData) grid.getLayoutData()).heightHint =
                Math.min(13, layers.body().getRowCount() + 2) * layers.body().getDefaultRowHeight();
        Widgets.show(grid, !parts.isEmpty());
        explain();
        grid.redraw();
    }
}
