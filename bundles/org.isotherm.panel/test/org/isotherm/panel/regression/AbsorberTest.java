package org.isotherm.panel.regression;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.Cases;
import org.isotherm.values.response.Regressor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbsorberTest {
    @ParameterizedTest
    @ValueSource(strings = {"bhm", "robust-weighted", "two-way", "djo-trends", "djo-3-4"})
    void conjugateGradientsGiveTheDirectSolution(String name) {
        PanelFit direct = Cases.fit(name);
        PanelFit iterated = PanelFit.of(direct.sample(), 0, Workers.ONE, Progress.NONE);
        for (Regressor regressor : direct.regressors()) {
            Estimate expected = direct.coefficient(regressor.name());
            assertEquals(
                    expected.value(), iterated.coefficient(regressor.name()).value(), 1e-7 * expected.error());
        }
    }
}
