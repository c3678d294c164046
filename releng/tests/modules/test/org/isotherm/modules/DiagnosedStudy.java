package org.isotherm.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Fix;
import org.isotherm.model.Problem;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.Diagnosis;
import org.isotherm.solver.Location;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;

/** A study that has run, with the diagnoses that the workbench would list. */
record DiagnosedStudy(Run run, List<Problem> problems) {
    /**
     * Opens {@code source} in {@code directory} and applies the assignments.
     *
     * @param source the name of an example, or the XML of steps or of a study
     */
    static Plan createPlan(Path directory, String source, List<String> assignments) throws IOException {
        Path file = source.startsWith("<")
                ? Files.writeString(
                        directory.resolve("test.study"), source.startsWith("<study") ? source : wrapSteps(source))
                : Examples.CATALOG.example(source).copyTo(directory);
        Study study = Examples.CATALOG.format().load(file);
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            StudyPaths.resolve(study, sides[0]).forEach(setting -> setting.set(sides[1]));
        }
        return new Plan(Examples.CATALOG, study, Location.of(file));
    }

    private static String wrapSteps(String steps) {
        return Examples.CATALOG.kinds().stream()
                .map(kind -> kind.type().getEPackage())
                .distinct()
                .map(module -> " xmlns:" + module.getNsPrefix() + "='" + module.getNsURI() + "'")
                .collect(Collectors.joining("", "<study format='2'", ">" + steps + "</study>"));
    }

    /** Runs {@code step} and the steps upstream of it. */
    static DiagnosedStudy runStep(Plan plan, String step) {
        Solver solver = new Solver(Workers.ONE);
        Run run = solver.start(plan, List.of(step), new RunListener() {}).await();
        return new DiagnosedStudy(
                run,
                Stream.concat(plan.problems().stream(), solver.columnProblems(plan).stream())
                        .toList());
    }

    List<Diagnosis> listDiagnoses() {
        return Diagnosis.listAll(run.plan(), problems, step -> Optional.ofNullable(run.outcome(step)));
    }

    Plan createFixedPlan(Fix fix) {
        Study study = EcoreUtil.copy(run.plan().study());
        fix.applyTo(study);
        return new Plan(Examples.CATALOG, study, run.plan().location());
    }
}
