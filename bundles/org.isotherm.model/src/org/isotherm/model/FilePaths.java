package org.isotherm.model;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;

/** Keeps the file parameters of steps pointing at the same files when the steps move to another folder. */
public final class FilePaths {
    private FilePaths() {}

    /** How a study in this folder should name a file: relatively if the file is in or near the folder. */
    public static String from(Path folder, Path file) {
        Path base = folder.toAbsolutePath().normalize();
        Path target = file.toAbsolutePath().normalize();
        boolean near = target.startsWith(base.getNameCount() > 1 ? base.getParent() : base);
        return (near ? base.relativize(target) : target).toString().replace(File.separatorChar, '/');
    }

    /** Rewrites every file parameter within a part, with no undo. */
    public static void rewrite(EObject part, UnaryOperator<String> change) {
        for (Setting setting : Setting.within(part)) {
            if (setting.parameter().isFile() && !setting.texts().isEmpty()) {
                List<String> paths = setting.texts().stream().map(change).toList();
                setting.owner()
                        .eSet(
                                setting.parameter().attribute(),
                                setting.parameter().attribute().isMany() ? paths : paths.getFirst());
            }
        }
    }
}
