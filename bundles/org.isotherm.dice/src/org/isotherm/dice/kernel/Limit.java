package org.isotherm.dice.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A ceiling on a stock in every period, kept by the method of multipliers: a price and a penalty for each period. */
final class Limit {
    private static final double FIRST_WEIGHT = 10;
    private static final double WEIGHT_GROWTH = 4;

    private final double[] stock;
    private final double ceiling;
    private final double[] price = new double[Periods.COUNT];
    private final double[] weight = new double[Periods.COUNT];

    /**
     * {@code stock} is one of the arrays of {@code start}, and follows its simulations. The ceiling may be infinite.
     */
    Limit(double[] stock, double ceiling, Trajectory start) {
        this.stock = stock;
        this.ceiling = ceiling;
        Arrays.setAll(weight, t -> FIRST_WEIGHT * start.welfareScale(t));
    }

    private double excess(int t) {
        return stock[t] / ceiling - 1;
    }

    private double nextPrice(int t) {
        return Math.max(0, price[t] + weight[t] * excess(t));
    }

    /** What one more unit of the stock adds to the penalty. */
    double penaltySlope(int t) {
        return nextPrice(t) / ceiling;
    }

    /** What one more unit of the stock costs at the present price. */
    double priceSlope(int t) {
        return price[t] / ceiling;
    }

    double penalty() {
        double sum = 0;
        for (int t = 0; t < Periods.COUNT; t++) {
            double next = nextPrice(t);
            sum += (next - price[t]) * (next + price[t]) / (2 * weight[t]);
        }
        return sum;
    }

    /** Updates the prices, and returns the largest gap between stock and ceiling, as the price changes measure it. */
    double updatePrices() {
        double gap = 0;
        for (int t = 0; t < Periods.COUNT; t++) {
            double next = nextPrice(t);
            gap = Math.max(gap, Math.abs(next - price[t]) / weight[t]);
            price[t] = next;
        }
        return gap;
    }

    void stiffen() {
        Arrays.setAll(weight, t -> price[t] > 0 ? WEIGHT_GROWTH * weight[t] : weight[t]);
    }

    boolean binds() {
        return Arrays.stream(price).anyMatch(value -> value > 0);
    }

    /** The largest violation: a stock above the ceiling, or a positive price where the ceiling does not bind. */
    double residual(Trajectory path) {
        return IntStream.range(0, Periods.COUNT)
                .mapToDouble(t -> Math.abs(Math.max(excess(t), -price[t] / path.welfareScale(t))))
                .max()
                .orElseThrow();
    }
}
