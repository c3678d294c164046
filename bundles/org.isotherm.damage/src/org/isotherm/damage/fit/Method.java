package org.isotherm.damage.fit;

import java.io.Serializable;
import org.isotherm.damage.DrawRules;

/**
 * The choices in which the Lab's source, its written method and our recommendation differ.
 *
 * @param intercept whether regional curves are fitted with a constant, which is then left out of them
 */
public record Method(Outcome outcome, Cluster cluster, boolean intercept, ErrorModel errorModel)
        implements Serializable {
    /** What is regressed on log income. */
    public enum Outcome {
        LEVEL,
        LOG_ABS
    }

    /** What the elasticity's errors are clustered by, besides the year. */
    public enum Cluster {
        GROUP,
        REGION
    }

    /** How lasting and yearly errors are told apart. */
    public enum ErrorModel {
        /** The size of the residual is regressed on warming. */
        ABS,
        /** Each scenario is a run with a random slope of its own. */
        RUNS
    }

    /** The named sets of choices. */
    public enum Preset {
        LAB(new Method(Outcome.LEVEL, Cluster.GROUP, true, ErrorModel.ABS)),
        DOCUMENTED(new Method(Outcome.LOG_ABS, Cluster.GROUP, true, ErrorModel.ABS)),
        RECOMMENDED(new Method(Outcome.LOG_ABS, Cluster.REGION, false, ErrorModel.RUNS));

        private final Method method;

        Preset(Method method) {
            this.method = method;
        }

        public Method method() {
            return method;
        }

        public DrawRules drawRules() {
            return new DrawRules(this == RECOMMENDED, this == RECOMMENDED);
        }
    }
}
