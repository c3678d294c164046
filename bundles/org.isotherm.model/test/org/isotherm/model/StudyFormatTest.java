package org.isotherm.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFormatTest {
    private static final StudyFormat FORMAT = new StudyFormat(List.of());
    private static final String WITH_ADD_ON = """
            <?xml version="1.0" encoding="UTF-8"?>
            <study xmlns:tide="urn:example:tide" format="2" title="A &lt;b> &amp; &quot;c&quot;">
              <description>Two
            lines</description>
              <!-- kept -->
              <tide:Surge name="storm" height="2.50">
                <year>2030</year>
                <tide:Wall cost="1e3"/>
              </tide:Surge>
            </study>
            """;

    @Test
    void keepsCommentsAndStepsOfAbsentAddOns(@TempDir Path folder) throws IOException {
        Study study = FORMAT.read(WITH_ADD_ON, "test");
        StudyFormat.save(EcoreUtil.copy(study), folder.resolve("a.study"));
        assertEquals(WITH_ADD_ON, Files.readString(folder.resolve("a.study")));
        Problems problems = new Problems();
        StudyValidator.validate(study, problems);
        assertEquals(6, problems.list().getFirst().line());
        assertTrue(problems.list().getFirst().message().contains("add-on 'tide'"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<study format='3'/>|from a newer Isotherm",
                "<study format='1'|cut off",
                "<html/>|not a study",
                "<study format='1' titel='x'/>|Did you mean 'title'?",
                "<!DOCTYPE study [<!ENTITY x SYSTEM 'other.txt'>]><study format='1' title='&x;'/>|DOCTYPE"
            })
    void explainsARefusal(String text, String expected) {
        String message = assertThrows(InputException.class, () -> FORMAT.read(text, "a.study"))
                .getMessage();
        assertTrue(message.startsWith("a.study") && message.contains(expected), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", "a/b", "a.b", "", "-x", "Taken"})
    void refusesNamesThatAreNoSafeFolderName(String name) {
        assertTrue(StudyValidator.nameFault(name, List.of("taken")).isPresent());
    }
}
