package org.isotherm.damage.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.standard.RegionRows;
import org.isotherm.numerics.SolveException;

/** Fits one region's curves at all quantiles of the elasticity, while its rows are in the processor's cache. */
final class RegionFitter {
    private final RegionRows region;
    private final Interval betaBounds;
    private final double[] moments;
    private final Polynomial free;
    private final Polynomial bound;
    private final List<WorldCurve> world;
    private final ErrorFitter errors;
    private final boolean unaffected;
    private final double[] z;
    private final double[] e;
    private final Curve[] curves;
    private final RegionFit.Detail[] details;

    private RegionFitter(
            RegionRows region, FitSettings settings, List<WorldCurve> world, double[] moments, Polynomial free) {
        this.region = region;
        this.world = world;
        this.moments = moments;
        this.free = free;
        betaBounds = settings.betaBounds();
        bound = Polynomial.of(moments, free.first(), 1, settings.ridge()).orElseThrow();
        errors = new ErrorFitter(region, world.getFirst(), settings.method().errorModel());
        unaffected = Arrays.stream(region.impact()).allMatch(impact -> impact == 0);
        z = new double[region.size()];
        e = new double[region.size()];
        curves = new Curve[world.size()];
        details = new RegionFit.Detail[world.size()];
    }

    /** Empty when the region has too few distinct temperatures. The world's curves lie symmetrically about gamma. */
    static Optional<RegionFit> fit(RegionRows region, FitSettings settings, double gamma, List<WorldCurve> world) {
        if (Arrays.stream(region.temperature())
                        .map(warming -> warming + 0.0)
                        .distinct()
                        .limit(3)
                        .count()
                < 3) {
            return Optional.empty();
        }
        double[] moments = {region.size(), 0, 0, 0, 0};
        for (double t : region.temperature()) {
            moments[1] += t;
            moments[2] += t * t;
            moments[3] += t * t * t;
            moments[4] += t * t * t * t;
        }
        return Polynomial.of(moments, settings.method().intercept() ? 0 : 1, 2, settings.ridge())
                .map(free -> new RegionFitter(region, settings, world, moments, free).fitAll(gamma));
    }

    private RegionFit fitAll(double gamma) {
        int count = curves.length;
        Exponentials powers = new Exponentials(region.logIncome());
        double[] central = powers.of(-gamma, new double[z.length]);
        double[] factor = new double[z.length];
        double[] scale = new double[z.length];
        if (count % 2 == 1) {
            fit(count / 2, central);
        }
        // A quantile and its mirror image share one exponential.
        for (int q = 0; q < count / 2; q++) {
            powers.of(gamma - world.get(q).gamma(), factor);
            for (int row = 0; row < scale.length; row++) {
                scale[row] = central[row] * factor[row];
            }
            fit(q, scale);
            for (int row = 0; row < scale.length; row++) {
                scale[row] = central[row] / factor[row];
            }
            fit(count - 1 - q, scale);
        }
        return new RegionFit(
                new RegionCurves(region.name(), List.of(curves), details[(count - 1) / 2].intercept()),
                z.length,
                List.of(details));
    }

    /** The scale is each row's income to the power of minus this quantile's gamma. */
    private void fit(int q, double[] scale) {
        double gamma = world.get(q).gamma();
        if (unaffected) {
            curves[q] = new Curve(gamma, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
            details[q] = new RegionFit.Detail(0, false, 0);
            return;
        }
        int n = z.length;
        double[] t = region.temperature();
        double[] products = scaleImpacts(scale);
        double[] coefficients = free.solve(products);
        double freeBeta = coefficients[2];
        double beta = betaBounds.clamp(freeBeta) + 0.0;
        Polynomial used = beta == freeBeta ? free : bound;
        if (used == bound) {
            coefficients = bound.solve(products[0] - beta * moments[2], products[1] - beta * moments[3]);
        }
        double delta = coefficients[0] + 0.0;
        double alpha = coefficients[1] + 0.0;
        double mean = products[0] / n;
        double unexplained = 0;
        double total = 0;
        for (int row = 0; row < n; row++) {
            double residual = z[row] - delta - (alpha + beta * t[row]) * t[row];
            e[row] = residual;
            unexplained += residual * residual;
            total += (z[row] - mean) * (z[row] - mean);
        }
        double variance = n > used.terms() ? unexplained / (n - used.terms()) : 0;
        ErrorFitter.Errors terms = errors.fit(z, e, scale, world.get(q));
        Curve curve = new Curve(
                gamma,
                alpha,
                beta,
                used.covariance(1, 1, variance),
                used.covariance(1, 2, variance),
                used.covariance(2, 2, variance),
                terms.rho(),
                terms.zeta(),
                terms.eta(),
                total > 0 ? Math.max(0, 1 - unexplained / total) : 0,
                terms.rsqr2());
        double errorSum =
                terms == ErrorFitter.Errors.EMPTY ? 0 : terms.rho() + terms.zeta() + terms.eta() + terms.rsqr2();
        if (!Double.isFinite(unexplained + total + curve.sigma11() + curve.sigma22() + errorSum)) {
            throw new SolveException("The fit of region '" + region.name()
                    + "' overflows. Check the units of its impacts and temperatures.");
        }
        curves[q] = curve;
        details[q] = new RegionFit.Detail(delta, used == bound, freeBeta + 0.0);
    }

    /** Fills z, and returns the sums of z times 1, T and T². */
    private double[] scaleImpacts(double[] scale) {
        double[] t = region.temperature();
        double[] impact = region.impact();
        double sum = 0;
        double linear = 0;
        double quadratic = 0;
        for (int row = 0; row < z.length; row++) {
            double value = impact[row] * scale[row];
            z[row] = value;
            sum += value;
            linear += value * t[row];
            quadratic += value * t[row] * t[row];
        }
        return new double[] {sum, linear, quadratic};
    }
}
