package org.isotherm.links.steps;

import java.util.List;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;

/** Brings the warming paths that any model takes, and the examples that join several modules. */
public final class LinksModule implements StudyModule {
    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(new TypedWarmingKind(), new TabulatedWarmingKind());
    }

    @Override
    public List<Example> examples() {
        return List.of(
                new Example(
                        "linked",
                        "Estimated damages in the regional game, and what its warming costs",
                        LinksModule.class,
                        List.of()),
                new Example(
                        "uncertainty",
                        "The distribution of the social cost of carbon, and what drives it",
                        LinksModule.class,
                        List.of()));
    }
}
