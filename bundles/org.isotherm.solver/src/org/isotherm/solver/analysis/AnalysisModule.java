package org.isotherm.solver.analysis;

import java.util.List;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;

/** Brings the analyses, which work on the steps of every module. */
public final class AnalysisModule implements StudyModule {
    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(
                new ComparisonKind(),
                new SweepKind(),
                new TornadoKind(),
                new MonteCarloKind(),
                new SobolKind(),
                new PaperFigureKind());
    }
}
