package org.isotherm.dice.steps;

import java.util.List;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;

/** Brings Nordhaus's DICE-2016R. */
public final class DiceModule implements StudyModule {
    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(new DiceScenarioKind());
    }

    @Override
    public List<Example> examples() {
        return List.of(
                new Example("dice", "The social cost of carbon in Nordhaus's DICE-2016R", DiceModule.class, List.of()));
    }
}
