package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameDefaultsTest {
    @TempDir
    Path directory;

    private EditableStudy copyExample() {
        return new EditableStudy(Examples.CATALOG.example("regional").copyTo(directory));
    }

    @Test
    void offersMoreSweeps() {
        EditableStudy study = copyExample().set("nash.mostSweeps=3").applyFix("nash", "nash.mostSweeps=10000");
        assertEquals(1396.19, study.getValue("nash", "carbon_stock_2105"), 0.005);
    }

    @Test
    void rejectsDivergingTemperature() {
        copyExample()
                .set("calibration.periods=6", "calibration.*.climateSensitivity=0.3")
                .applyFix("nash", "nash.confirmed=warmingSpeed");
    }
}
