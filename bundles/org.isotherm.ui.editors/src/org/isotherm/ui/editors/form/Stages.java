package org.isotherm.ui.editors.form;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.TableSource;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;

/** The rows of a dataset part of the way through its operations. */
public final class Stages {
    private Stages() {}

    /** A dataset's other parts, such as the columns of a grid, belong to how it is read. */
    public static List<EObject> operations(EObject dataset) {
        return dataset.eContents().stream()
                .filter(part -> part.eContainingFeature().getName().equals("operations"))
                .toList();
    }

    /** It waits for the rows. {@code solver} must not be the study's, which holds one result for each step. */
    public static TableSource rows(Solver solver, Plan plan, String dataset, int operations, Progress progress) {
        Study copy = EcoreUtil.copy(plan.study());
        operations(new StepGraph(copy).step(dataset)).stream()
                .skip(operations)
                .toList()
                .forEach(EcoreUtil::remove);
        Run run = solver.start(new Plan(plan.catalog(), copy, plan.location()), List.of(dataset), new RunListener() {
            @Override
            public void progressed(String step, double fraction, String activity) {
                progress.checkCancelled();
            }
        });
        Outcome outcome = run.await().outcome(dataset);
        return outcome.result()
                .flatMap(result -> result.value(TableSource.class))
                .map(TableSource::withoutChecks)
                .orElseThrow(() -> new InputException(
                        outcome.message().isEmpty() ? "This step gives no rows." : outcome.message()));
    }
}
