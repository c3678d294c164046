package org.isotherm.solver.module;

import java.util.function.DoubleSupplier;
import org.isotherm.results.Result;

/**
 * How far an estimate may lie from the truth. An estimation offers it among its result's values and in
 * {@link StepKind#provides}, even without detail, and analyses can then draw it as one more uncertain input.
 */
public interface SamplingError {
    /** One sentence for readers, on what is drawn and what counts as known. */
    String description();

    /**
     * The quantities and values that the step would have given at another estimate. Any thread may call it.
     *
     * @param deviation how many standard errors larger the estimate's overall size is; it is standard normal in draws
     * @param rest independent standard normal numbers for any other direction in which the estimate is uncertain, or
     *     zeros when only the size is to move
     */
    Result at(double deviation, DoubleSupplier rest);
}
