package org.isotherm.ui.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.Declarations;
import org.isotherm.model.Parameter;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Named;
import org.isotherm.model.study.StudyPackage;

/** How steps and the parts within them are described. */
public final class Parts {
    private Parts() {}

    /** The parameters of a class; for a part within a step, its name comes first. */
    public static List<Parameter> editable(EClass type) {
        boolean named =
                StudyPackage.Literals.NAMED.isSuperTypeOf(type) && !StudyPackage.Literals.STEP.isSuperTypeOf(type);
        return Stream.concat(
                        named ? Stream.of(new Parameter(StudyPackage.Literals.NAMED__NAME)) : Stream.empty(),
                        Parameter.of(type).stream())
                .toList();
    }

    public static boolean isFlag(Parameter parameter) {
        return parameter.attribute().getEType().getInstanceClass() == boolean.class
                && !parameter.attribute().isMany();
    }

    /** The values that differ from their defaults. */
    public static List<String> values(EObject part) {
        return editable(part.eClass()).stream()
                .filter(parameter -> !parameter.text(part).equals(parameter.defaultText()))
                .map(parameter -> isFlag(parameter)
                        ? parameter.label() + ": " + parameter.text(part)
                        : parameter.text(part).replace('\n', ' '))
                .toList();
    }

    /** A short name for a part within a step, such as "Control recession". */
    public static String label(EObject part) {
        String kind = Declarations.label(part.eClass());
        if (part instanceof Named && ChildList.holding(part).types().size() == 1) {
            return StudyPaths.segment(part);
        }
        return (kind + " " + values(part).stream().findFirst().orElse("")).strip();
    }

    /** The step or part with this path, or else the nearest one that would hold it. */
    public static Optional<EObject> nearest(EObject within, String path) {
        return within.eContents().stream()
                .filter(child -> (path + ".").startsWith(StudyPaths.of(child) + "."))
                .max(Comparator.comparingInt(child -> StudyPaths.of(child).length()))
                .map(child -> nearest(child, path).orElse(child));
    }
}
