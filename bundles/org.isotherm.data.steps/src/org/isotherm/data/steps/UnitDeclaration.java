package org.isotherm.data.steps;

import org.isotherm.data.steps.model.DataPackage;
import org.isotherm.numerics.QuickFix;

/** Lets other modules offer a change of a dataset's parameter {@code units}. */
public final class UnitDeclaration {
    private UnitDeclaration() {}

    /** Returns the fix that declares {@code unit} for {@code column} in the step {@code dataset}. */
    public static QuickFix createFix(String dataset, String column, String unit) {
        return QuickFix.append(DataPackage.Literals.DATA_TABLE__UNITS.getName(), column + "=" + unit)
                .inStep(dataset);
    }
}
