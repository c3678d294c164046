package org.isotherm.model;

import java.util.Optional;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isotherm.model.study.Part;

/** A typed view of an EMF diagnostic about a part of a study and, if there is one, the feature at fault. */
public record Problem(Diagnostic diagnostic) {
    public EObject owner() {
        return (EObject) diagnostic.getData().getFirst();
    }

    public Optional<EStructuralFeature> feature() {
        return diagnostic.getData().stream()
                .filter(EStructuralFeature.class::isInstance)
                .map(EStructuralFeature.class::cast)
                .findFirst();
    }

    /** The obvious cure, if there is one. */
    public Optional<Fix> fix() {
        return diagnostic.getData().stream()
                .filter(Fix.class::isInstance)
                .map(Fix.class::cast)
                .findFirst();
    }

    public String message() {
        return diagnostic.getMessage();
    }

    /** The name of the step concerned; empty text for the study itself. */
    public String step() {
        return StudyPaths.stepOf(owner()).map(StudyPaths::segment).orElse("");
    }

    public String path() {
        return StudyPaths.of(owner())
                + feature().map(feature -> "." + feature.getName()).orElse("");
    }

    /** The line of the study file, or 0 for a part that was not read from one. */
    public int line() {
        return owner() instanceof Part part ? part.getLine() : 0;
    }

    @Override
    public String toString() {
        return path() + ": " + message();
    }
}
