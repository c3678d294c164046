package org.isotherm.ui.editors.form;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.isotherm.model.Parameter;
import org.isotherm.ui.session.Parts;
import org.isotherm.ui.widgets.Widgets;

/** Edits one column of a grid of children in place. */
final class CellEditing extends EditingSupport {
    private final Parameter parameter;
    private final FormContext context;
    private final TextCellEditor text;

    CellEditing(TableViewer viewer, Parameter parameter, FormContext context) {
        super(viewer);
        this.parameter = parameter;
        this.context = context;
        text = new TextCellEditor(viewer.getTable());
    }

    /** Values that are chosen from a list are edited in the form below the grid. */
    @Override
    protected boolean canEdit(Object child) {
        return !parameter.isMultiline() && !FormContext.hasChoices(parameter) && !Parts.isFlag(parameter);
    }

    @Override
    protected CellEditor getCellEditor(Object child) {
        return text;
    }

    @Override
    protected Object getValue(Object child) {
        return parameter.text((EObject) child);
    }

    @Override
    protected void setValue(Object child, Object value) {
        Widgets.attempt(
                parameter.label(),
                () -> context.document()
                        .set((EObject) child, parameter.attribute(), parameter.parse((String) value), new Object()));
    }
}
