package org.isotherm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects what is wrong with a study, as EMF diagnostics. */
public final class Problems {
    private final BasicDiagnostic chain = new BasicDiagnostic();
    private final List<Problem> warnings = new ArrayList<>();

    public void add(EObject owner, String message) {
        add(message, owner);
    }

    public void add(EObject owner, EStructuralFeature feature, String message) {
        add(message, owner, feature);
    }

    public void add(Setting setting, String message) {
        add(message, setting.owner(), setting.parameter().attribute());
    }

    public void add(Setting setting, String message, Optional<Fix> fix) {
        add(setting.owner(), setting.parameter().attribute(), message, fix);
    }

    public void add(EObject owner, EStructuralFeature feature, String message, Optional<Fix> fix) {
        add(message, place(owner, feature, fix));
    }

    /** For what is probably a mistake, but lets the step run. */
    public void warn(EObject owner, EStructuralFeature feature, String message, Optional<Fix> fix) {
        warnings.add(new Problem(
                new BasicDiagnostic(Diagnostic.WARNING, "org.isotherm.model", 0, message, place(owner, feature, fix))));
    }

    private static Object[] place(EObject owner, EStructuralFeature feature, Optional<Fix> fix) {
        return Stream.concat(Stream.of(owner, feature), fix.stream()).toArray();
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    private void add(String message, Object... place) {
        chain.add(new BasicDiagnostic(Diagnostic.ERROR, "org.isotherm.model", 0, message, place));
    }

    /** The errors, which keep their steps from running. */
    public List<Problem> list() {
        return chain.getChildren().stream().map(Problem::new).toList();
    }
}
