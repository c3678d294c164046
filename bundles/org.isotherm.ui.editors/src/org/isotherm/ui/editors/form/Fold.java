package org.isotherm.ui.editors.form;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.isotherm.model.Condition;
import org.isotherm.model.Declarations;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.ui.widgets.Widgets;

/** A group of settings that is folded away until it is asked for. Its line tells what differs from the defaults. */
final class Fold {
    /** The groups that the user has unfolded, by class and title, so that they stay so from step to step. */
    private static final Set<List<Object>> UNFOLDED = new HashSet<>();

    private final EObject part;
    private final String title;
    private final List<EStructuralFeature> features;
    private final FormContext context;
    private final Link line;
    private final Composite area;
    private Fields fields;
    private boolean unfolded;
    private Line shown;

    /** What the group's line says. */
    private record Line(boolean unfolded, String changes, boolean faulty) {}

    Fold(Composite parent, EObject part, String title, List<EStructuralFeature> features, FormContext context) {
        this.part = part;
        this.title = title;
        this.features = features;
        this.context = context;
        line = Widgets.link(parent, "", this::toggle);
        Widgets.wide(line);
        ((GridData) line.getLayoutData()).verticalIndent = 6;
        area = Fields.area(parent);
        unfolded = UNFOLDED.contains(List.of(part.eClass(), title));
    }

    private void toggle() {
        unfolded = !unfolded;
        if (unfolded) {
            UNFOLDED.add(List.of(part.eClass(), title));
        } else {
            UNFOLDED.remove(List.of(part.eClass(), title));
        }
        refresh();
        context.reflow().run();
    }

    private boolean holds(String path) {
        return features.stream().anyMatch(feature -> path.equals(StudyPaths.of(part) + "." + feature.getName()));
    }

    void open(String path) {
        unfolded |= holds(path);
        refresh();
    }

    void refresh() {
        if (unfolded && fields == null) {
            fields = new Fields(area, part, features, context);
        }
        boolean applies = features.stream()
                .anyMatch(feature ->
                        part.eIsSet(feature) || Condition.unmet(part, feature).isEmpty());
        Widgets.show(line, applies);
        Widgets.show(area, applies && unfolded);
        if (unfolded) {
            fields.refresh();
        }
        String changed = features.stream()
                .filter(part::eIsSet)
                .map(feature -> Declarations.label(feature)
                        + (feature.isMany()
                                ? ""
                                : " " + Setting.of(part, (EAttribute) feature).text()))
                .collect(Collectors.joining(", "));
        boolean faulty = context.worst(found -> found.kind().isError() && holds(found.path()))
                .isPresent();
        Line wanted = new Line(unfolded, unfolded ? "" : changed, faulty);
        if (!wanted.equals(shown)) {
            shown = wanted;
            Widgets.setText(line, (unfolded ? "▾ " : "▸ ") + title);
            line.setText(line.getText()
                    + (wanted.changes.isEmpty()
                            ? ""
                            : "   " + changed.replace("&", "&&").replace('<', '‹')));
            line.setLinkForeground((faulty ? Widgets.Tone.ERROR : Widgets.Tone.LINK).colour());
        }
    }

    Stream<ParameterField> fields() {
        return unfolded && fields != null ? fields.all() : Stream.empty();
    }
}
