package org.isotherm.solver;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.InputException;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** A kind of step that adds its own number to those of its inputs, and refuses the number 7. */
public final class SumSteps {
    public static final EClass TYPE = TestSteps.type("Sum", TestSteps.number("number", "[0, 10]"), TestSteps.inputs());

    private SumSteps() {}

    /** {@code meanwhile} is called in each step. */
    public static Catalog catalog(Consumer<StepContext> meanwhile) {
        return new Catalog(() -> List.of(new TestSteps.Kind(TYPE, (step, context) -> {
            meanwhile.accept(context);
            return add(step, context);
        })));
    }

    public static Step step(String name) {
        Step step = (Step) EcoreUtil.create(TYPE);
        step.setName(name);
        return step;
    }

    /** Later inputs weigh more, so that their order shows. */
    private static Result add(Step step, StepContext context) {
        double sum = TestSteps.value(step, "number");
        if (sum == 7) {
            throw new InputException("Seven is refused.");
        }
        int weight = 1;
        for (String input : StepGraph.inputSettings(step).getFirst().texts()) {
            sum += weight++ * context.input(input, Double.class);
        }
        return Result.builder()
                .quantity(Quantity.of("sum", "Sum", sum, ""))
                .table("sum", "Sum", new TableBuilder("sum").row(sum).build())
                .note("Of " + step.getName() + ".")
                .value(sum)
                .build();
    }
}
