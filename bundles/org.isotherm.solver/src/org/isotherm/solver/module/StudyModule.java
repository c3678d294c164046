package org.isotherm.solver.module;

import java.util.List;
import org.isotherm.solver.recipe.Recipe;

/** What the extension point {@code org.isotherm.solver.modules} takes: a module's kinds of step and its examples. */
public interface StudyModule {
    List<StepKind<?>> stepKinds();

    /** The questions that the New Study wizard and {@code isotherm new} answer from a user's files. */
    default List<Recipe> recipes() {
        return List.of();
    }

    default List<Example> examples() {
        return List.of();
    }
}
