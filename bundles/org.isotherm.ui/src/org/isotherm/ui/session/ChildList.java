package org.isotherm.ui.session;

import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.isotherm.model.Parameter;

/** The children of a part in one feature. */
public record ChildList(EObject owner, EReference feature) {
    /** The list that holds a part. */
    public static ChildList holding(EObject part) {
        return new ChildList(part.eContainer(), part.eContainmentFeature());
    }

    public static List<ChildList> of(EObject owner) {
        return owner.eClass().getEAllContainments().stream()
                .map(feature -> new ChildList(owner, feature))
                .toList();
    }

    public List<EObject> items() {
        return owner.eContents().stream()
                .filter(child -> child.eContainingFeature() == feature)
                .toList();
    }

    /** With no undo. A feature for one child takes the last. */
    @SuppressWarnings("unchecked") // EMF's lists check the type of each value themselves.
    void setItems(List<? extends EObject> children) {
        if (feature.isMany()) {
            ECollections.setEList((EList<EObject>) owner.eGet(feature), children);
        } else {
            owner.eSet(feature, children.isEmpty() ? null : children.getLast());
        }
    }

    /** The classes that a child may have. */
    public List<EClass> types() {
        EClass declared = feature.getEReferenceType();
        return declared.getEPackage().getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && declared.isSuperTypeOf(type))
                .toList();
    }

    /** The parameters that every child has, if all are of one class; otherwise none. */
    public List<Parameter> columns() {
        return types().size() == 1 ? Parts.editable(types().getFirst()) : List.of();
    }
}
