package org.isotherm.macro.steps;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.solver.module.Preset;

/** The paper's choices as ready-made steps. They are steps of the replication example, so they are stated only once. */
final class Presets {
    private static final String STUDY = "examples/replication/replication.study";

    private Presets() {}

    /** A copy of the example's step, with its inputs left for the user to choose. */
    static Preset of(String label, String stepName) {
        return new Preset(label + ", on the authors' columns", () -> {
            Step step = EcoreUtil.copy(new StepGraph(replication()).step(stepName));
            StepGraph.inputSettings(step).forEach(input -> input.set(""));
            step.getComments().clear();
            step.setDescription(null);
            return step;
        });
    }

    private static Study replication() {
        try (InputStream in = Presets.class.getResourceAsStream(STUDY)) {
            return new StudyFormat(List.of(MacroPackage.eINSTANCE))
                    .read(new String(in.readAllBytes(), StandardCharsets.UTF_8), STUDY);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
