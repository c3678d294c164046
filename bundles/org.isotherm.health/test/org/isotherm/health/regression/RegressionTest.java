package org.isotherm.health.regression;

import static org.isotherm.health.Reference.assertRefused;
import static org.isotherm.health.Reference.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.health.Reference;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionTest {
    private static Fit ordered(
            Link link,
            Table table,
            String outcome,
            List<String> stated,
            Optional<String> weight,
            String... regressors) {
        RegressionSample sample = RegressionSample.of(table, List.of(regressors), weight);
        List<String> categories = sample.categories(outcome, stated);
        return new OrderedModel(link, categories, Workers.ONE)
                .fit(sample.coded(outcome, categories), sample.design(), Progress.NONE);
    }

    private static Fit ordered(Link link, Table table, String... regressors) {
        return ordered(link, table, "y", List.of(), Optional.empty(), regressors);
    }

    @ParameterizedTest
    @CsvSource({"housing,sat,LOGIT", "housing,sat,PROBIT", "wine,rating,LOGIT", "wine,rating,PROBIT"})
    void agreesWithR(String data, String outcome, Link link) {
        Table table = Reference.table(data + ".csv");
        Table expected = Reference.table(
                "reference_estimates_R.csv",
                "data",
                data,
                "model",
                "ordered_" + link.name().toLowerCase(Locale.ROOT));
        RegressionSample sample = RegressionSample.of(
                table,
                table.names().subList(1, table.names().size() - 1),
                table.find("freq").map(ColumnInfo::name));
        List<String> categories = sample.categories(outcome, List.of());
        OrderedModel model = new OrderedModel(link, categories, Workers.ONE);
        Fit fit = model.fit(sample.coded(outcome, categories), sample.design(), Progress.NONE);
        assertArrayEquals(expected.numbers("estimate"), fit.estimates(), 1e-5);
        assertRelative(expected.numbers("se_model"), fit.standardErrors(), 1e-4);
        assertEquals(expected.numbers("loglik")[0], fit.logLikelihood(), 1e-5);
        if (data.equals("wine")) {
            assertRelative(
                    expected.numbers("se_person"),
                    Covariances.standardErrors(new ClusteredScores(fit.terms().size())
                            .add(
                                    0,
                                    model.scores(sample.coded(outcome, categories), sample.design(), fit.estimates()),
                                    sample.clusters("judge"))
                            .covariance(fit.bread())),
                    1e-4);
        }
    }

    @Test
    void aTwoByTwoTableGivesItsLogOddsRatio() {
        RegressionSample sample = RegressionSample.of(
                Reference.typed("y,x,n", "0,a,30", "1,a,10", "0,b,15", "1,b,45", "1,,7", "0,c,0"),
                List.of("x"),
                Optional.of("n"));
        Fit fit = new BinaryModel(Link.LOGIT, Workers.ONE)
                .fit(new NumberColumn("y", sample.rows().numbers("y")), sample.design(), Progress.NONE);
        assertEquals(List.of("constant", "x = b"), fit.terms());
        assertArrayEquals(new double[] {-Math.log(3), Math.log(9)}, fit.estimates(), 1e-7);
        assertEquals(Math.sqrt(1 / 30.0 + 1 / 10.0 + 1 / 15.0 + 1 / 45.0), fit.standardErrors()[1], 1e-7);
    }

    @Test
    void frequencyWeightsEqualRepeatedRows() {
        Table table = Reference.typed("y,x,n", "1,0,2", "3,1,1", "2,2,3", "3,4,1", "1,3,1", "2,0,1");
        RegressionSample weighted = RegressionSample.of(table, List.of("x"), Optional.of("n"));
        RegressionSample repeated =
                RegressionSample.of(table.take(new int[] {0, 0, 1, 2, 2, 2, 3, 4, 5}), List.of("x"), Optional.empty());
        List<String> categories = List.of("1", "2", "3");
        for (Regression model : List.of(
                new LinearModel(),
                new OrderedModel(Link.LOGIT, categories, Workers.ONE),
                new OrderedModel(Link.PROBIT, categories, Workers.ONE))) {
            Fit one = model.fit(weighted.coded("y", categories), weighted.design(), Progress.NONE);
            Fit other = model.fit(repeated.coded("y", categories), repeated.design(), Progress.NONE);
            assertArrayEquals(other.estimates(), one.estimates(), 1e-7);
            assertArrayEquals(other.standardErrors(), one.standardErrors(), 1e-7);
            assertEquals(other.logLikelihood(), one.logLikelihood(), 1e-9);
        }
    }

    @Test
    void textCategoriesNeedTheirOrder() {
        Table table = Reference.typed("y,x", "low,0", "mid,1", "low,2", "high,3", "mid,4", "high,1.5");
        assertRefused("order cannot be known", () -> ordered(Link.LOGIT, table, "x"));
        assertRefused(
                "holds 'mid'", () -> ordered(Link.LOGIT, table, "y", List.of("low", "high"), Optional.empty(), "x"));
        assertRefused(
                "Category 'top' of 'y' is empty",
                () -> ordered(Link.LOGIT, table, "y", List.of("low", "mid", "high", "top"), Optional.empty(), "x"));
        Fit up = ordered(Link.LOGIT, table, "y", List.of("low", "mid", "high"), Optional.empty(), "x");
        assertEquals(List.of("x", "cut low|mid", "cut mid|high"), up.terms());
        assertEquals(
                -up.estimates()[0],
                ordered(Link.LOGIT, table, "y", List.of("high", "mid", "low"), Optional.empty(), "x")
                        .estimates()[0],
                1e-7);
    }

    /** x has a slope of 1; 'rare' occurs only in the top category; 'copy' is the outcome itself. */
    private static Table drawn(int rows) {
        RandomStream stream = RandomStream.of(5);
        TableBuilder table = new TableBuilder("y", "x", "rare", "copy", "same", "twice", "far", "outlier");
        for (int row = 0; row < rows; row++) {
            double x = stream.normal();
            double latent = x + stream.normal();
            int y = latent < -1 ? 1 : latent < 1 ? 2 : 3;
            table.row(
                    y,
                    x,
                    y == 3 && row % 3 == 0 ? 1 : 0,
                    y,
                    7,
                    2 * x + 1,
                    1e9 + 1e5 * x,
                    y == 3 && row < 20 ? 3000 : x);
        }
        return table.build();
    }

    @ParameterizedTest
    @CsvSource({"LOGIT,60", "PROBIT,60", "LOGIT,30000", "PROBIT,30000"})
    void namesWhatPreventsAFit(Link link, int rows) {
        Table table = drawn(rows);
        assertRefused("'same' is constant", () -> ordered(link, table, "x", "same"));
        assertRefused("'twice' is collinear with 'x'", () -> ordered(link, table, "x", "twice"));
        assertRefused("perfectly in some rows by 'rare',", () -> ordered(link, table, "x", "rare"));
        assertRefused("Separation", () -> ordered(link, table, "x", "copy"));
    }

    @ParameterizedTest
    @EnumSource(Link.class)
    void unitsOutliersAndThreadsDoNotUpsetIt(Link link) {
        Table table = drawn(40_000);
        Fit plain = ordered(link, table, "x");
        assertEquals(link == Link.PROBIT ? 1 : 1.75, plain.estimates()[0], 0.05);
        assertEquals(plain.estimates()[0], 1e5 * ordered(link, table, "far").estimates()[0], 1e-7);
        assertEquals(plain.estimates()[0], ordered(link, table, "outlier").estimates()[0], 0.01);
        assertArrayEquals(
                plain.estimates(),
                new OrderedModel(link, List.of("1", "2", "3"), new Workers(3))
                        .fit((NumberColumn) table.get("y"), Design.of((NumberColumn) table.get("x")), Progress.NONE)
                        .estimates());
    }

    @Test
    void theNormalTailKeepsItsDigits() {
        for (double x = -8; x < 36; x += 0.0173) {
            assertEquals(1, Link.PROBIT.between(x, Double.POSITIVE_INFINITY) / (Erf.erfc(x / Math.sqrt(2)) / 2), 1e-12);
        }
    }
}
