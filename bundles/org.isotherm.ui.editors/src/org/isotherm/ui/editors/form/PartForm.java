package org.isotherm.ui.editors.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.isotherm.model.Declarations;
import org.isotherm.model.Parameter;
import org.isotherm.model.study.Study;
import org.isotherm.ui.session.Parts;

/** The form of a step or of a part within one: the settings that matter most, and the rest folded by group. */
final class PartForm {
    /** A class that does not declare its main settings shows all, if it has no more than this. */
    private static final int MOST_UNFOLDED = 10;

    private final Fields main;
    private final List<Fold> folds = new ArrayList<>();

    /** Adds rows to a grid of {@link Fields#COLUMNS} columns. */
    PartForm(Composite parent, EObject part, FormContext context) {
        EClass type = part.eClass();
        List<EStructuralFeature> all = Stream.<EStructuralFeature>concat(
                        Parts.editable(type).stream().map(Parameter::attribute),
                        part instanceof Study ? Stream.empty() : type.getEAllContainments().stream())
                .toList();
        List<EStructuralFeature> first = Declarations.detail(type, "main")
                .map(names -> Arrays.stream(names.split(" "))
                        .map(type::getEStructuralFeature)
                        .toList())
                .orElseGet(() -> all.stream()
                        .filter(feature -> all.size() <= MOST_UNFOLDED
                                || feature.isRequired()
                                || group(feature).equals(group(all.getFirst())))
                        .sorted(Comparator.comparing(feature -> !isRequiredInput(feature)))
                        .toList());
        main = new Fields(parent, part, first, context);
        all.stream()
                .filter(feature -> !first.contains(feature))
                .collect(Collectors.groupingBy(PartForm::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, features) -> folds.add(new Fold(parent, part, group, features, context)));
    }

    private static boolean isRequiredInput(EStructuralFeature feature) {
        return feature.isRequired() && Declarations.detail(feature, "input").isPresent();
    }

    private static String group(EStructuralFeature feature) {
        return Declarations.detail(feature, "group")
                .orElse(feature instanceof EReference ? Declarations.label(feature) : "More");
    }

    void refresh() {
        main.refresh();
        folds.forEach(Fold::refresh);
    }

    /** The fields that are in view. */
    Stream<ParameterField> fields() {
        return Stream.concat(main.all(), folds.stream().flatMap(Fold::fields));
    }

    /** Unfolds the group with this path. */
    void open(String path) {
        folds.forEach(fold -> fold.open(path));
    }
}
