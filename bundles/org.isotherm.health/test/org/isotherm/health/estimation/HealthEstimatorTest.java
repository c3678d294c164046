package org.isotherm.health.estimation;

import static org.isotherm.health.Reference.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.health.Reference;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.LongLayout;
import org.isotherm.health.panel.RandLayout;
import org.isotherm.health.regression.Covariances;
import org.isotherm.health.regression.Link;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthEstimatorTest {
    private static final Map<String, HealthPanel> PANELS = new HashMap<>();

    private static HealthPanel panel(String data) {
        return PANELS.computeIfAbsent(
                data,
                name -> name.endsWith("long")
                        ? LongLayout.STANDARD.read(Reference.source(name + ".csv"), Optional.empty(), Progress.NONE)
                        : new RandLayout(1992, 2022)
                                .read(Reference.source(name + ".dta"), Reference.landTemperature(), Progress.NONE));
    }

    @ParameterizedTest
    @CsvSource({
        "synthetic_panel_long,standard,logit,42188,33705,38239,0.0219592817",
        "synthetic_panel_long,standard,probit,42188,33705,38239,0.0219592817",
        "synthetic_panel_long,thesis,logit,46324,36265,36265,0.0200131072",
        "synthetic_rand_wide,standard,logit,7821,6240,7078,0.0582004174"
    })
    void givesTheReferenceErrors(
            String data, String rules, String link, int proxy, int transition, int survival, double effectError) {
        HealthEstimator estimator = new HealthEstimator(
                panel(data),
                new SampleRules(rules.equals("thesis"), 2002, 2018, 50, 2),
                Link.valueOf(link.toUpperCase(Locale.ROOT)));
        assertEquals(
                List.of(proxy, transition, survival),
                List.of(
                        estimator.samples().proxy().size(),
                        estimator.samples().transition().size(),
                        estimator.samples().survival().size()));
        HealthEstimates estimates = estimator.estimate(Progress.NONE);
        Table expected = Reference.table("reference_two_stage.csv", "data", data, "rules", rules, "link", link);
        assertArrayEquals(expected.numbers("estimate"), estimates.stacked(), 1e-5);
        Map<Uncertainty, double[][]> covariances =
                estimator.errors(estimates, Workers.allCores(), Progress.NONE).covariances();
        for (Uncertainty kind : Uncertainty.values()) {
            assertRelative(
                    expected.numbers("se_" + kind.name().toLowerCase(Locale.ROOT)),
                    Covariances.standardErrors(covariances.get(kind)),
                    1e-4);
        }
        assertEquals(
                effectError,
                Covariances.standardError(covariances.get(Uncertainty.DEFAULT), estimates.temperatureEffect(70)),
                1e-4 * effectError);
    }

    @ParameterizedTest
    @CsvSource({
        "synthetic_panel_long,logit",
        "synthetic_panel_long,probit",
        "synthetic_rand_wide,logit",
        "synthetic_rand_wide,probit"
    })
    void agreesWithR(String data, String link) {
        HealthEstimates estimates = new HealthEstimator(
                        panel(data), SampleRules.STANDARD, Link.valueOf(link.toUpperCase(Locale.ROOT)))
                .estimate(Progress.NONE);
        Map.of(
                        "proxy_ols",
                        estimates.proxy(),
                        "ordered_" + link,
                        estimates.transition(),
                        "survival_logit",
                        estimates.survival())
                .forEach((model, fit) -> {
                    Table expected = Reference.table("reference_estimates_R.csv", "data", data, "model", model);
                    assertArrayEquals(expected.numbers("estimate"), fit.estimates(), 1e-5);
                    assertRelative(expected.numbers("se_model"), fit.standardErrors(), 1e-4);
                    assertEquals(expected.numbers("loglik")[0], fit.logLikelihood(), 1e-4);
                });
    }

    @Test
    void recoversTheTrueCoefficients() {
        double[] truth = {-0.49, 0.02, -0.02, 0.0025, 1.5, 0.3, 0.05, 1.7, 4.0, 6.1, 8.2, 11.5, -1.1, -5.5, 0.35};
        HealthEstimator estimator =
                new HealthEstimator(panel("synthetic_panel_long"), SampleRules.STANDARD, Link.LOGIT);
        HealthEstimates estimates = estimator.estimate(Progress.NONE);
        double[] errors = Covariances.standardErrors(estimator
                .errors(estimates, Workers.allCores(), Progress.NONE)
                .covariances()
                .get(Uncertainty.STACKED_PERSON));
        IntStream.range(0, truth.length)
                .forEach(j -> assertEquals(truth[j], estimates.stacked()[j], 3 * errors[j]));
    }
}
