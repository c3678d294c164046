package org.isotherm.data.steps;

import java.util.Optional;
import org.isotherm.model.Fix;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.StudyPackage;

/** Rejects the parameter {@code optional}, which every dataset inherits, where there is no file that may be absent. */
public final class OptionalFileCheck {
    private OptionalFileCheck() {}

    /** Call it only for a {@code step} that names no file. */
    public static void rejectOptional(Dataset step, Problems problems) {
        if (step.isOptional()) {
            Setting optional = Setting.of(step, StudyPackage.Literals.DATASET__OPTIONAL);
            problems.add(
                    optional,
                    "The setting optional has no effect, since this step names no file. Set it in the dataset that does.",
                    Optional.of(Fix.of(optional, "false")));
        }
    }
}
