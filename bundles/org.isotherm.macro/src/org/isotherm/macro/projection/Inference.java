package org.isotherm.macro.projection;

/** How the standard errors of a projection are made. */
public record Inference(Dependence dependence, SmallSample smallSample) {
    public static final Inference DRISCOLL_KRAAY = new Inference(Dependence.DRISCOLL_KRAAY, SmallSample.STANDARD);

    /** Which rows' errors may be correlated. */
    public enum Dependence {
        /** Those of any units in nearby periods. */
        DRISCOLL_KRAAY,
        /** Those of one unit. */
        BY_UNIT,
        /** Those of one unit, and those of one period. */
        TWO_WAY,
        /** Any, if their distribution is the same in every period. It suits a shock with few events. */
        PLACEBO;

        public boolean isClusteredByUnit() {
            return this == BY_UNIT || this == TWO_WAY;
        }
    }

    /** The factor G/(G-1) · (N-1)/(N-k), where G counts periods, units, or the fewer of the two. */
    public enum SmallSample {
        /** k counts no effects of units. */
        STANDARD,
        /** k counts all effects but those of the clusters, and no row counts that is alone in an effect. */
        FIXEST,
        /** No factor. */
        LPIRFS
    }
}
