package org.isotherm.data.steps;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isotherm.model.Problems;
import org.isotherm.numerics.InputException;

/** Turns what a kernel would refuse into a problem beside its field. */
final class Refusals {
    private Refusals() {}

    static void note(Problems problems, EObject part, EStructuralFeature feature, Runnable attempt) {
        try {
            attempt.run();
        } catch (InputException e) {
            problems.add(part, feature, e.getMessage());
        }
    }
}
