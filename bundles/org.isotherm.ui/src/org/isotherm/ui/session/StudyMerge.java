package org.isotherm.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.study.AbsentStep;
import org.isotherm.model.study.Named;
import org.isotherm.model.study.StudyPackage;

/** Makes one study equal to another, keeping the objects of steps and parts that both have. */
final class StudyMerge {
    private StudyMerge() {}

    static void into(EObject target, EObject source) {
        for (EAttribute attribute : target.eClass().getEAllAttributes()) {
            if (attribute != StudyPackage.Literals.PART__LINE
                    && !Objects.equals(target.eGet(attribute), source.eGet(attribute))) {
                target.eSet(attribute, source.eGet(attribute));
            }
        }
        for (EReference feature : target.eClass().getEAllContainments()) {
            ChildList own = new ChildList(target, feature);
            List<EObject> wanted = new ChildList(source, feature).items();
            List<EObject> unused = new ArrayList<>(own.items());
            List<EObject> merged = new ArrayList<>();
            for (EObject child : wanted) {
                Optional<EObject> match = match(child, unused, wanted);
                match.ifPresent(unused::remove);
                match.ifPresent(old -> into(old, child));
                merged.add(match.orElseGet(() -> EcoreUtil.copy(child)));
            }
            own.setItems(merged);
        }
    }

    /** The part of the same name, or else one whose name is gone, which was renamed. */
    private static Optional<EObject> match(EObject child, List<EObject> unused, List<EObject> wanted) {
        List<EObject> alike = unused.stream()
                .filter(old -> old.eClass() == child.eClass() && !(old instanceof AbsentStep))
                .toList();
        return alike.stream()
                .filter(old -> isNamedAlike(old, child))
                .findFirst()
                .or(() -> alike.stream()
                        .filter(old -> wanted.stream().noneMatch(other -> isNamedAlike(old, other)))
                        .findFirst());
    }

    private static boolean isNamedAlike(EObject one, EObject other) {
        return !(one instanceof Named first)
                || other instanceof Named second && Objects.equals(first.getName(), second.getName());
    }
}
