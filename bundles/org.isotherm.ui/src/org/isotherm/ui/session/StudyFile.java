package org.isotherm.ui.session;

import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;

/** The file behind a document, which other programs may change, and the draft that guards its unsaved edits. */
final class StudyFile {
    private final Path path;
    private long seenModified;
    private String savedText = "";
    private String draftText;

    StudyFile(Path path) {
        this.path = path.toAbsolutePath().normalize();
    }

    Path path() {
        return path;
    }

    Study load(StudyFormat format) {
        long modified = path.toFile().lastModified();
        Study study = format.load(path);
        seenModified = modified;
        savedText = StudyFormat.write(study);
        return study;
    }

    void save(Study study) {
        StudyFormat.save(study, path);
        seenModified = path.toFile().lastModified();
        savedText = StudyFormat.write(study);
    }

    boolean changedOutside() {
        return path.toFile().lastModified() != seenModified;
    }

    /** Takes note of an outside change without reading it, after which the document counts as unsaved. */
    void ignoreOutsideChange() {
        seenModified = path.toFile().lastModified();
        savedText = "";
    }

    /** Says whether the study differs from the file, and keeps a draft if it does. */
    boolean track(Study study) {
        try {
            String text = StudyFormat.write(study);
            if (text.equals(savedText)) {
                discardDraft();
                return false;
            }
            if (!text.equals(draftText)) {
                Drafts.write(path, text);
                draftText = text;
            }
        } catch (InputException e) {
            // Editing goes on; saving will tell the user if the same fault stands in its way.
            ILog.of(StudyFile.class).warn("Unsaved edits cannot be backed up for crash recovery.", e);
        }
        return true;
    }

    void discardDraft() {
        draftText = null;
        Drafts.remove(path);
    }
}
