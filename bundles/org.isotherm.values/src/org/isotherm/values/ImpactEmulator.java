package org.isotherm.values;

import java.util.List;
import org.isotherm.numerics.RandomStream;

/** An emulator's curves by region: the impact of T degrees at income Y is (αT + βT²) Y^γ. Any thread may call it. */
public interface ImpactEmulator {
    /** One region's curve. */
    record Shape(double alpha, double beta, double gamma) {}

    /** What the curves were fitted to. Unknown text is empty, and an unknown limit is infinite. */
    record Scope(String unit, String incomeUnit, String baseline, double coolest, double warmest) {
        public static final Scope UNKNOWN = new Scope("", "", "", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    List<String> regions();

    /** The estimates, in the order of the regions. */
    List<Shape> central();

    /** One draw of all the curves, with their lasting errors but no yearly noise. */
    List<Shape> draw(RandomStream random);

    Scope scope();

    /** What readers should know of any result that rests on the curves. */
    default List<String> warnings() {
        return List.of();
    }
}
