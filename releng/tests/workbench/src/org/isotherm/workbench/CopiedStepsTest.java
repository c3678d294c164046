package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isotherm.model.study.Step;
import org.isotherm.ui.session.Clipping;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StudyDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A description stays with its original step. */
@ExtendWith(CleanWorkbench.class)
class CopiedStepsTest {
    @Test
    void onlyAMovedStepRetainsItsDescription(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("test.study"), """
        <study xmlns:macro="urn:isotherm:macro" format="2">
          <macro:WarmingFormula name="original" description="The benchmark"/>
        </study>""");
        StudyDocument document = new StudyDocument(Sessions.catalog(), file);
        StepEdits edits = new StepEdits(document);
        Clipping clipping = new Clipping(document);
        List<Step> originals = List.copyOf(document.study().getSteps());
        String text = clipping.ofSteps(originals);

        assertNull(edits.duplicate(originals).getFirst().getDescription());
        assertNull(((Step) clipping.paste(text, Optional.empty()).getFirst()).getDescription());
        assertEquals("The benchmark", originals.getFirst().getDescription());

        edits.delete(originals);
        assertEquals(
                "The benchmark", ((Step) clipping.paste(text, Optional.empty()).getFirst()).getDescription());
        document.close();
    }
}
