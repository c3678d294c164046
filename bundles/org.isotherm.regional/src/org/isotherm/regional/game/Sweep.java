package org.isotherm.regional.game;

import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Values;
import org.isotherm.regional.calibration.WorldParameter;

/**
 * One simulation of a game forwards and one pass of its shadow prices backwards, in time proportional to regions times
 * periods.
 */
final class Sweep {
    /** Newton's method squares its error, so after a step this small output is exact to rounding. */
    static final double EXACT = 1e-7;

    final Game game;
    final Controls controls;
    final RegionModel[] regions;
    final int periods;
    final double[] stock;
    final double stockKept;
    /** What a yearly emission of one unit adds to the stock in a period. */
    final double stockPerEmission;
    /** Next period's warming for each unit of the logarithm of the stock. */
    final double warmingPerLogStock;

    private final double[] outsideEmission;
    private final double stock1750;
    private final int[] coalitionOf;
    private String failure = "";

    /** {@code outsideEmission} is what regions outside the calibration emit in each period. */
    Sweep(Game game, double[] outsideEmission) {
        this.game = game;
        this.outsideEmission = outsideEmission;
        Calibration calibration = game.calibration();
        Values<WorldParameter> world = calibration.world();
        periods = calibration.periods();
        controls = new Controls(calibration, game.abatement());
        regions = calibration.regions().stream()
                .map(region -> new RegionModel(calibration, region))
                .toArray(RegionModel[]::new);
        stock = new double[periods + 1];
        stock[0] = world.get(WorldParameter.CARBON_STOCK_2005);
        stock1750 = world.get(WorldParameter.CARBON_STOCK_1750);
        stockKept = 1 - world.get(WorldParameter.CARBON_DECAY);
        stockPerEmission = RegionModel.D * world.get(WorldParameter.CARBON_RETENTION);
        warmingPerLogStock =
                world.get(WorldParameter.WARMING_SPEED) * world.get(WorldParameter.DOUBLING_FORCING) / Math.log(2);
        coalitionOf = new int[regions.length];
        for (int c = 0; c < game.coalitions().size(); c++) {
            for (int j : game.coalitions().get(c)) {
                coalitionOf[j] = c;
            }
        }
    }

    Sweep(Game game) {
        this(game, new double[game.calibration().periods()]);
    }

    /** Simulates the current controls; false, with a {@link #failure}, if they are infeasible. */
    boolean forward() {
        return forward(EXACT);
    }

    /** The same, but the search for each output ends after a relative step of {@code lastStep}. */
    boolean forward(double lastStep) {
        for (int t = 0; t < periods; t++) {
            double carbonWarming = warmingPerLogStock * Math.log(stock[t] / stock1750);
            double emission = outsideEmission[t];
            for (int j = 0; j < regions.length; j++) {
                if (!regions[j].advance(t, controls.current, controls.at(t, j), carbonWarming, lastStep)) {
                    failure = game.calibration().regions().get(j).name()
                            + (regions[j].cells[t].netOutput <= 0
                                    ? " has nothing left after its health and abatement costs in "
                                    : " has no finite output in ")
                            + Calibration.year(t);
                    return false;
                }
                emission += regions[j].cells[t].carbon;
            }
            stock[t + 1] = stockKept * stock[t] + stockPerEmission * emission;
        }
        return true;
    }

    String failure() {
        return failure;
    }

    void backward() {
        double[] weights = game.weights();
        double[] ownValue = new double[regions.length];
        double[] sharedValue = new double[game.coalitions().size()];
        double[] sharedPush = new double[sharedValue.length];
        for (int t = periods - 1; t >= 0; t--) {
            double perStock = 1 / stock[t];
            for (int j = 0; j < regions.length; j++) {
                double push = regions[j].retreat(
                                t,
                                controls,
                                controls.at(t, j),
                                stockPerEmission * sharedValue[coalitionOf[j]] / weights[j])
                        * warmingPerLogStock
                        * perStock;
                Cell cell = regions[j].cells[t];
                cell.ownCarbonValue = stockPerEmission * ownValue[j];
                cell.stockCurvature = Math.abs(push) * perStock;
                ownValue[j] = stockKept * ownValue[j] + push;
                sharedPush[coalitionOf[j]] += weights[j] * push;
            }
            for (int c = 0; c < sharedValue.length; c++) {
                sharedValue[c] = stockKept * sharedValue[c] + sharedPush[c];
                sharedPush[c] = 0;
            }
        }
    }

    /** Brings the proposal within the bounds, and returns the longest step to it. */
    double stepResidual() {
        double largest = 0;
        for (int i = 0; i < controls.current.length; i++) {
            controls.proposal[i] = controls.clip(i, controls.proposal[i]);
            double step = Math.abs(controls.proposal[i] - controls.current[i]);
            if (!(step <= largest)) {
                if (Double.isNaN(step)) {
                    return step;
                }
                largest = step;
            }
        }
        return largest;
    }

    /** The largest projected gradient. It is undiscounted, since late periods would otherwise pass unsolved. */
    double optimalityResidual() {
        double largest = 0;
        for (int i = 0; i < controls.current.length; i++) {
            int place = i / Controls.PER_CELL;
            double scale = regions[place % regions.length].cells[place / regions.length].discountedPopulation;
            largest = Math.max(
                    largest,
                    Math.abs(controls.clip(i, controls.current[i] + controls.gradient[i] / scale)
                            - controls.current[i]));
        }
        return largest;
    }

    /** The discounted sum of population times the logarithm of consumption per head. */
    double welfare(int region) {
        double sum = 0;
        for (int t = 0; t < periods; t++) {
            Cell cell = regions[region].cells[t];
            sum += cell.discountedPopulation
                    * Math.log((1 - controls.current[controls.at(t, region)]) * cell.netOutput / cell.population);
        }
        return sum;
    }
}
