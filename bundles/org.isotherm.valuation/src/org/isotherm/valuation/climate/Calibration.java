package org.isotherm.valuation.climate;

import org.isotherm.data.Table;
import org.isotherm.valuation.builtin.BuiltIn;

/** The built-in ensembles. They share the equations and differ in their members. */
public enum Calibration {
    /** 1,000 members, weighted to AR6's history, sensitivity, assessed warming and warming potentials. */
    AR6(BuiltIn.AR6_MEMBERS),
    /** 500 members, weighted to AR6's history and sensitivity only. */
    V1(BuiltIn.MEMBERS);

    private final BuiltIn resource;

    Calibration(BuiltIn resource) {
        this.resource = resource;
    }

    Table getTable() {
        return resource.table();
    }
}
