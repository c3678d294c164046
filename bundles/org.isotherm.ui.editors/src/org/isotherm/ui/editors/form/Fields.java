package org.isotherm.ui.editors.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isotherm.model.Condition;
import org.isotherm.model.Setting;
import org.isotherm.ui.session.ChildList;
import org.isotherm.ui.widgets.Widgets;

/** Some of a part's parameters and lists of children, as rows of a form. */
final class Fields {
    static final int COLUMNS = 3;

    private final EObject part;
    private final List<ParameterField> fields = new ArrayList<>();
    private final List<ChildrenGrid> grids = new ArrayList<>();
    private final List<PartsGrid> sheets = new ArrayList<>();
    private final Map<EReference, Composite> lists = new LinkedHashMap<>();

    /** Adds rows to a grid of {@link #COLUMNS} columns. */
    Fields(Composite parent, EObject part, List<EStructuralFeature> features, FormContext context) {
        this.part = part;
        for (EStructuralFeature feature : features) {
            if (feature instanceof EReference children) {
                Composite area = area(parent);
                lists.put(children, area);
                ChildList list = new ChildList(part, children);
                if (PartsGrid.isNeededFor(list)) {
                    sheets.add(new PartsGrid(area, context.session(), list, true));
                    Widgets.wide(sheets.getLast().control());
                } else {
                    grids.add(new ChildrenGrid(area, part, children, context));
                }
            } else {
                fields.add(new ParameterField(parent, Setting.of(part, (EAttribute) feature), context));
            }
        }
    }

    /** A whole row of a form that holds further rows. */
    static Composite area(Composite parent) {
        Composite area = Widgets.panel(parent, COLUMNS);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(6, 4).applyTo(area);
        Widgets.wide(area);
        return area;
    }

    static Label heading(Composite parent, String text) {
        Label heading = Widgets.heading(parent, text, 0);
        ((GridData) heading.getLayoutData()).verticalIndent = 8;
        return heading;
    }

    void refresh() {
        fields.forEach(ParameterField::refresh);
        grids.forEach(ChildrenGrid::refresh);
        sheets.forEach(PartsGrid::refresh);
        lists.forEach((feature, area) -> Widgets.show(
                area, part.eIsSet(feature) || Condition.unmet(part, feature).isEmpty()));
    }

    /** Its fields and those of the children that are open. */
    Stream<ParameterField> all() {
        return Stream.concat(fields.stream(), grids.stream().flatMap(ChildrenGrid::fields));
    }
}
