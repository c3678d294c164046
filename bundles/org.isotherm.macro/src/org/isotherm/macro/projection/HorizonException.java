package org.isotherm.macro.projection;

import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;

/** The data are too few at one horizon, though they serve for those nearer to 0. */
public final class HorizonException extends InputException {
    private static final long serialVersionUID = 1;
    private final int horizon;

    HorizonException(int horizon, String message, Optional<QuickFix> quickFix) {
        super(new Diagnostic("macro.horizon-not-estimable", message, List.of(), quickFix));
        this.horizon = horizon;
    }

    public int horizon() {
        return horizon;
    }
}
