package org.isotherm.valuation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.isotherm.valuation.damages.DamageErrors;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageErrorsTest {
    private record AddOnDamage(String label, Baseline baseline, boolean isTotal, boolean isRandom)
            implements DamageModel {
        @Override
        public Exposure on(EconomicScenario economy) {
            return draw -> {
                double share = isRandom ? 0.01 * draw.normal() : 0.01;
                return _ -> new double[][] {{share}};
            };
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void detectsWhetherAnAddOnDrawsAnError(boolean isRandom) {
        assertEquals(
                isRandom,
                DamageErrors.hasError(
                        new AddOnDamage("add-on", Baseline.PREINDUSTRIAL, false, isRandom), Cases.ECONOMY));
    }

    @Test
    void findsNoErrorInFormulaOrTabulatedCurves() {
        assertFalse(DamageErrors.hasError(Cases.formula("0.01 * T"), Cases.ECONOMY));
        assertFalse(DamageErrors.hasError(Cases.curves(), Cases.ECONOMY));
    }
}
