package org.isotherm.dice.steps;

import org.isotherm.dice.kernel.DiceParameters;
import org.isotherm.dice.model.DiceFactory;

/** The parameters that the step declares, for tests of the kernel. */
public final class Defaults {
    public static final DiceParameters PARAMETERS = DiceSettings.parameters(DiceFactory.eINSTANCE.createDiceScenario());

    private Defaults() {}
}
