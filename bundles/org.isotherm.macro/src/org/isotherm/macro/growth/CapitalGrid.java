package org.isotherm.macro.growth;

import java.util.Arrays;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;

/**
 * Equally spaced levels of capital, with the implicit upwind step of the Hamilton-Jacobi-Bellman equation on them.
 *
 * <p>It may hold only a stretch of the nodes. A node's value depends on those that capital moves towards, so a stretch
 * whose ends both move inwards has the values of the whole grid.
 */
final class CapitalGrid {
    private static final double FLOOR = 1e-4;
    private static final double STATIONARY_STEP = 100;
    private static final int MOST_SWEEPS = 2000;
    private static final int SPARE_NODES = 5;

    private final Economy economy;
    private final double spacing;
    private final int points;
    private final int first;
    private final double[] capital;
    private final double[] production;
    private final double[] flow;
    private final double[] saving;
    private final double[] upper;
    private final NearbyLogarithms logarithms;

    /** What the household does with a year's income. */
    record Choice(double consumption, double saving) {}

    /** Reaches a fifth beyond the steady state, without damages or at this final productivity, whichever is larger. */
    CapitalGrid(Economy economy, int points, double finalProductivity) {
        this(
                economy,
                points,
                1.2 * economy.steadyState(Math.max(1, finalProductivity)).capital() / (points - 1),
                0,
                points);
    }

    private CapitalGrid(Economy economy, int points, double spacing, int first, int count) {
        this.economy = economy;
        this.points = points;
        this.spacing = spacing;
        this.first = first;
        capital = new double[count];
        Arrays.setAll(capital, n -> FLOOR + (first + n) * spacing);
        production = Arrays.stream(capital)
                .map(k -> Math.pow(k, economy.capitalShare()))
                .toArray();
        flow = new double[count];
        saving = new double[count];
        upper = new double[count];
        logarithms = new NearbyLogarithms(count);
    }

    /** The nodes between two levels of capital, and a few beyond. It fails unless its ends move inwards. */
    CapitalGrid stretch(double lowest, double highest) {
        int from = Math.max(0, Math.min(points - SPARE_NODES, (int) (lowest / spacing - SPARE_NODES)));
        int to = Math.max(from + SPARE_NODES, Math.min(points, (int) (highest / spacing + SPARE_NODES)));
        return new CapitalGrid(economy, points, spacing, from, to - from);
    }

    int size() {
        return capital.length;
    }

    /** From the value of the year after, writes this year's. */
    void stepBack(double[] later, double productivity, double[] value) {
        sweep(later, productivity, 1, value);
        requireInwardEnds();
    }

    private void requireInwardEnds() {
        if (first > 0 && !(saving[0] > 0) || first + size() < points && !(saving[size() - 1] < 0)) {
            throw new SolveException("Capital leaves the stretch.");
        }
    }

    private void sweep(double[] later, double productivity, double step, double[] value) {
        double behind = 0;
        for (int n = 0; n < flow.length; n++) {
            double income = income(productivity, n);
            double ahead = n < flow.length - 1 ? wanted(later, n) : income;
            saving[n] = upwind(income, ahead, behind);
            flow[n] = income - saving[n];
            behind = ahead;
            upper[n] = income > ahead ? income - ahead : 0;
        }

        if (economy.riskAversion() == 1) {
            logarithms.replace(flow);
        } else {
            Arrays.setAll(flow, n -> economy.utility(flow[n]));
        }
        solve(later, step, value);
    }

    /**
     * The Thomas algorithm. A node saves or dissaves, so its pivot seldom depends on the node before; the branch lets
     * the processor start each division without waiting for the last.
     */
    private void solve(double[] later, double step, double[] value) {
        double patience = spacing * (1 / step + economy.discountRate());
        double carriedValue = spacing / step;
        double factor = 0;
        double right = 0;
        for (int n = 0; n < value.length; n++) {
            double up = upper[n];
            double down = saving[n] - up;
            double diagonal = patience + up - down;
            if (down != 0 && n > 0 && upper[n - 1] != 0) {
                diagonal += down * factor;
            }
            double pivot = 1 / diagonal;
            factor = up * pivot;
            right = (spacing * flow[n] + carriedValue * later[n]) * pivot - down * pivot * right;
            upper[n] = factor;
            value[n] = right;
        }
        for (int n = value.length - 2; n >= 0; n--) {
            right = value[n] + upper[n] * right;
            value[n] = right;
        }
        // Both passes carry any NaN or infinity along, so it ends in the first node.
        if (!Double.isFinite(right)) {
            throw new SolveException(
                    "The grid solver broke down at these parameters. Set solver to path.",
                    QuickFix.set("solver", "path"));
        }
    }

    private double income(double productivity, int node) {
        double net = productivity * production[node] - economy.depreciation() * capital[node];
        return net < FLOOR ? FLOOR : net;
    }

    /** The consumption whose marginal utility is the slope of the value between this node and the next. */
    private double wanted(double[] later, int node) {
        double inverseSlope = spacing / (later[node + 1] - later[node]);
        return economy.riskAversion() == 1 ? inverseSlope : Math.pow(inverseSlope, 1 / economy.riskAversion());
    }

    /** The tests are written so that NaN passes through. */
    private static double upwind(double income, double ahead, double behind) {
        return (income <= ahead ? 0 : income - ahead) + (income >= behind ? 0 : income - behind);
    }

    /** The choice at any capital, given the value of the year after. */
    Choice choice(double[] later, double productivity, double at) {
        double position = position(at);
        double consumed = 0;
        double saved = 0;
        for (int n = (int) position; n <= (int) position + 1; n++) {
            double weight = 1 - Math.abs(position - n);
            double income = income(productivity, n);
            double nodeSaving = upwind(income, wanted(later, n), wanted(later, n - 1));
            saved += weight * nodeSaving;
            consumed += weight * (income - nodeSaving);
        }
        return new Choice(consumed, saved);
    }

    double[] stationary(double productivity, Progress progress) {
        Economy.SteadyState steady = economy.steadyState(productivity);
        double rho = economy.discountRate();
        double[] value = Arrays.stream(capital)
                .map(k -> economy.utility(steady.consumption() + rho * (k - steady.capital())) / rho)
                .toArray();
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            progress.checkCancelled();
            double[] next = new double[value.length];
            sweep(value, productivity, STATIONARY_STEP, next);
            double change = 0;
            double size = 0;
            for (int n = 0; n < value.length; n++) {
                change = Math.max(change, Math.abs(next[n] - value[n]));
                size = Math.max(size, Math.abs(next[n]));
            }
            if (change < 1e-9 * Math.max(1, size / 100)) {
                requireInwardEnds();
                return next;
            }
            value = next;
        }
        throw new SolveException(
                "The grid solver did not converge in " + MOST_SWEEPS + " sweeps. Set solver to path.",
                QuickFix.set("solver", "path"));
    }

    private double position(double at) {
        double position = (at - FLOOR) / spacing - first;
        // In the outermost cells the grid's edge, not the household, decides what is saved.
        if (!(position >= 1 && position < capital.length - 2)) {
            throw new SolveException(
                    "At these parameters, capital leaves the range that the grid solver covers. Set solver to path.",
                    QuickFix.set("solver", "path"));
        }
        return position;
    }

    double interpolate(double[] nodes, double at) {
        double position = position(at);
        int n = (int) position;
        return nodes[n] + (position - n) * (nodes[n + 1] - nodes[n]);
    }

    /** The capital at which an increasing value function has this value. */
    double invert(double[] value, double target) {
        int found = Arrays.binarySearch(value, target);
        int n = found >= 0 ? found : -found - 2;
        if (n < 0 || n >= value.length - 1) {
            throw new SolveException(
                            "The capital that is worth as much as the carbon pulse lies off the grid. Use a smaller pulse.")
                    .withSubject(Subject.ofParameter("pulseSize"));
        }
        return capital[n] + spacing * (target - value[n]) / (value[n + 1] - value[n]);
    }
}
