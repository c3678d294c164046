package org.isotherm.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.Saveable;
import org.isotherm.numerics.InputException;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.Widgets;

/** Saves and reloads a document, asking the user wherever something could be lost. */
public final class StudySaving extends Saveable {
    private final StudySession session;
    private final StudyDocument document;
    private boolean asking;

    StudySaving(StudySession session) {
        this.session = session;
        document = session.document();
    }

    @Override
    public String getName() {
        return document.file().getFileName().toString();
    }

    @Override
    public String getToolTipText() {
        return document.file().toString();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("study");
    }

    @Override
    public boolean isDirty() {
        return document.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!session.isAllAccepted() || !save());
    }

    /** All editors of a study share one, so that the workbench asks about saving only when the last is closed. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    private boolean save() {
        boolean clash = document.changedOutside() && Files.exists(document.file());
        return (!clash
                        || Prompts.ask(
                                "File Changed",
                                document.file().getFileName()
                                        + " was changed by another program. Replace it with your version?",
                                "Replace",
                                "Cancel"))
                && Widgets.attempt("Cannot save the study", document::save);
    }

    public void saveAs() {
        if (!session.isAllAccepted()) {
            return;
        }
        Prompts.fileToSave(
                        "Save Study As",
                        document.file().getParent(),
                        document.file().getFileName().toString())
                .ifPresent(chosen -> Widgets.attempt("Cannot save the study", () -> {
                    Path file = chosen.toString().endsWith(".study") ? chosen : Path.of(chosen + ".study");
                    if (!file.equals(document.file()) && Sessions.find(file).isPresent()) {
                        throw new InputException(file + " is open in another tab. Close it first.");
                    }
                    if (file.equals(chosen)
                            || !Files.exists(file)
                            || Prompts.ask(
                                    "Save Study As", file + " already exists. Replace it?", "Replace", "Cancel")) {
                        document.saveAs(file);
                        RecentStudies.add(document.file());
                    }
                }));
    }

    public void revert() {
        if (Prompts.ask("Revert", "Drop all edits since the study was last saved?", "Revert", "Cancel")) {
            Widgets.attempt("Cannot read the study", document::reload);
        }
    }

    /** Looks for outside changes to the study and to its data. */
    void checkFiles() {
        if (asking) {
            return;
        }
        asking = true;
        try {
            if (document.changedOutside() && !reloadIfWanted()) {
                document.ignoreOutsideChange();
            }
            document.refresh();
        } finally {
            asking = false;
        }
    }

    private boolean reloadIfWanted() {
        return Files.exists(document.file())
                && Prompts.ask(
                        "File Changed",
                        document.file().getFileName() + " was changed by another program. Reload it"
                                + (document.isDirty() ? ", and drop your unsaved edits?" : "?"),
                        "Reload",
                        "Keep Mine")
                && Widgets.attempt("Cannot read the study", document::reload);
    }
}
