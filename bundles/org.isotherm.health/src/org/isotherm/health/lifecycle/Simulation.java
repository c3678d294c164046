package org.isotherm.health.lifecycle;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;

/**
 * Simulated lives. Each person takes a fixed run of numbers from the key's streams, one for each age whether or not it
 * is reached, so the same person has the same luck in every scenario and on any number of threads.
 */
public record Simulation(Cohort cohort, Mean ageAtDeath, Mean lifetimeIncome, Mean welfare) {
    public static final int MOST_LIVES = 5_000_000;
    private static final int BLOCK_LIVES = 2000;

    /** A sample mean with its standard error. */
    public record Mean(double value, double standardError) {}

    private record Block(
            Cohort cohort, SummaryStatistics ageAtDeath, SummaryStatistics income, SummaryStatistics welfare) {}

    public static Simulation of(Policy policy, int lives, int key, Workers workers, Progress progress) {
        new Checks().between("simulatedLives", lives, 2, MOST_LIVES).orThrow();
        List<Block> blocks = workers.map((lives - 1) / BLOCK_LIVES + 1, index -> {
            progress.report((double) index * BLOCK_LIVES / lives);
            Block block = new Block(
                    new Cohort(policy.model()),
                    new SummaryStatistics(),
                    new SummaryStatistics(),
                    new SummaryStatistics());
            RandomStream stream = RandomStream.of(key, index);
            double[] luck = new double[Calibration.OLDEST + 1];
            for (int person = index * BLOCK_LIVES; person < Math.min(lives, (index + 1) * BLOCK_LIVES); person++) {
                Arrays.setAll(luck, _ -> stream.uniform());
                live(policy, luck, 1.0 / lives, block);
            }
            return block;
        });
        Cohort cohort = new Cohort(policy.model());
        blocks.forEach(block -> cohort.add(block.cohort));
        return new Simulation(
                cohort, mean(blocks, Block::ageAtDeath), mean(blocks, Block::income), mean(blocks, Block::welfare));
    }

    private static void live(Policy policy, double[] luck, double mass, Block block) {
        LifeCycle model = policy.model();
        double constant = model.calibration().preferences().utilityConstant();
        double savings = model.calibration().initialSavings();
        double income = 0;
        double welfare = 0;
        double price = 1;
        double patience = 1;
        int t = 0;
        for (int h = Math.min(model.states() - 1, pick(model.calibration().initialShares(), luck[0]));
                h < model.states();
                t++) {
            Choice choice = policy.choose(t, h, savings);
            welfare += patience * (constant + block.cohort.add(t, h, mass, savings, choice));
            income += price * model.situation(t, h).wage() * choice.labour();
            price /= model.grossReturn();
            patience *= model.discountFactor();
            savings = choice.savings();
            h = pick(model.moves(t, h), luck[model.age(t)]);
        }
        block.ageAtDeath.addValue(model.age(t) - 0.5);
        block.income.addValue(income);
        block.welfare.addValue(welfare);
    }

    /** The state that a uniform number falls in, or the number of states for death. */
    private static int pick(double[] probabilities, double uniform) {
        int state = 0;
        for (double left = uniform; state < probabilities.length && left >= probabilities[state]; state++) {
            left -= probabilities[state];
        }
        return state;
    }

    private static Mean mean(List<Block> blocks, Function<Block, SummaryStatistics> part) {
        StatisticalSummary all =
                AggregateSummaryStatistics.aggregate(blocks.stream().map(part).toList());
        return new Mean(all.getMean(), Math.sqrt(all.getVariance() / all.getN()));
    }
}
