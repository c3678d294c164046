package org.isotherm.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isotherm.model.study.Study;
import org.junit.jupiter.api.Test;

class HeadingsTest {
    private final StudyFormat format = new StudyFormat(List.of());
    private final Study study = format.read("""
        <study xmlns:x="urn:absent" format="2">
          <x:Thing name="a"/>
          <!-- # First -->
          <!-- A remark. -->
          <x:Thing name="b"/>
          <x:Thing name="c"/>
        </study>
        """, "test");

    @Test
    void aHeadingHoldsUntilTheNext() {
        assertEquals(
                List.of("", "First", "First"), List.copyOf(Headings.of(study).values()));
    }

    @Test
    void newHeadingsSurviveSavingAndLeaveOtherComments() {
        Headings.apply(study, step -> step.getName().equals("c") ? "" : "R&D --> <costs>");
        String text = StudyFormat.write(study);
        assertEquals(
                List.of("R&D –> <costs>", "R&D –> <costs>", ""),
                List.copyOf(Headings.of(format.read(text, "test")).values()));
        assertTrue(text.contains("A remark."));
    }
}
