package org.isotherm.solver;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.Fix;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.Subjects;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/** Resolves the data of a diagnostic against the step of {@code plan} that reported it. */
record DiagnosticResolver(Plan plan, Step step, Diagnostic diagnostic) {
    Optional<Fix> findFix() {
        return diagnostic.fix().flatMap(fix -> Fix.resolve(step, fix));
    }

    /** Returns the path of the first subject's setting, or else of the quick fix's, or else of the part or step. */
    String findPath() {
        EObject part = Subjects.findPart(step, diagnostic.subjects());
        return diagnostic.subjects().stream()
                .flatMap(subject -> findSetting(part, subject).stream())
                .map(Setting::path)
                .findFirst()
                .or(() -> findFix().map(Fix::path).filter(path -> path.startsWith(StudyPaths.of(step) + ".")))
                .orElse(StudyPaths.of(part));
    }

    /** Returns the parameters that the subjects and the quick fix name. */
    List<Parameter> findParameters() {
        EObject part = Subjects.findPart(step, diagnostic.subjects());
        return Stream.concat(
                        diagnostic.subjects().stream().flatMap(subject -> findSetting(part, subject).stream()),
                        findFix().stream().flatMap(fix -> StudyPaths.find(plan.study(), fix.path()).stream()))
                .map(Setting::parameter)
                .toList();
    }

    private Optional<Setting> findSetting(EObject part, Subject subject) {
        return switch (subject) {
            case Subject.ParameterPath(String path) -> Subjects.findSetting(part, path);
            case Subject.PartPath _ -> Optional.empty();
            case Subject.ColumnName(String name) ->
                Setting.within(part).stream()
                        .filter(setting -> setting.parameter().columnSource().isPresent())
                        .filter(setting -> setting.texts().stream().anyMatch(name::equalsIgnoreCase))
                        .findFirst();
            case Subject.InputStep(String name) ->
                Setting.within(part).stream()
                        .filter(setting -> setting.inputSteps().contains(name))
                        .findFirst();
            case Subject.FileLocation file ->
                Setting.within(part).stream()
                        .filter(setting -> setting.parameter().isFile())
                        .filter(setting -> setting.texts().stream().anyMatch(path -> containsFile(path, file)))
                        .findFirst();
        };
    }

    /** Whether {@code specifiedPath} is that of {@code file}, or of a directory above it. */
    private boolean containsFile(String specifiedPath, Subject.FileLocation file) {
        try {
            return Path.of(file.path()).startsWith(plan.location().resolve(specifiedPath));
        } catch (InputException | InvalidPathException _) {
            return false;
        }
    }
}
