package org.isotherm.damage;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The numbers of a {@link Curve}, in the order of the Lab's file. */
public enum Field {
    GAMMA(Curve::gamma),
    ALPHA(Curve::alpha),
    BETA(Curve::beta),
    SIGMA11(Curve::sigma11),
    SIGMA12(Curve::sigma12),
    SIGMA22(Curve::sigma22),
    RHO(Curve::rho),
    ZETA(Curve::zeta),
    ETA(Curve::eta),
    RSQR1(Curve::rsqr1),
    RSQR2(Curve::rsqr2);

    private final ToDoubleFunction<Curve> reader;

    Field(ToDoubleFunction<Curve> reader) {
        this.reader = reader;
    }

    public double of(Curve curve) {
        return reader.applyAsDouble(curve);
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
