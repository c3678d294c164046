package org.isotherm.solver.module;

import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.model.study.Step;
import org.isotherm.results.Result;

/**
 * Lets a costly step give its values to later steps without running again, once the workbench has been closed. What it
 * saves is only read back by the same version, for the same parameters and files.
 */
public interface Restorer<S extends Step> {
    /** The tables from which {@link #restore} can rebuild the values of this result. */
    List<Table> save(Result result);

    /** The values that running the step would give. Its inputs have run. */
    List<Object> restore(S step, List<Table> saved, StepContext context);
}
