package org.isotherm.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.isotherm.model.Declarations;
import org.isotherm.model.FilePaths;
import org.isotherm.model.Problem;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.StudySyntaxException;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.Location;
import org.isotherm.solver.Plan;

/**
 * A study that is being edited: its file, its undo history and the plan of its present state. For the UI thread only.
 */
public final class StudyDocument {
    private final EditHistory stack = new EditHistory();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<Setting, Refusal> refusals = new LinkedHashMap<>();
    private final Catalog catalog;
    private Study study;
    private StudyFile file;
    private Plan plan;
    private boolean recovered;
    private InvalidSource refusedSource;
    private boolean dirty;
    private int travels;
    private Command amendable;
    private Object amendableGesture;

    /** Text that was typed for a setting but is no value for it. The study keeps the value that it had before. */
    public record Refusal(String text, String reason) {}

    /** Text on the Source page that cannot be parsed as a study. */
    public record InvalidSource(String text, List<Diagnostic> errors) {
        public String reason() {
            return errors.stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
        }
    }

    public StudyDocument(Catalog catalog, Path file) {
        this.catalog = catalog;
        this.file = new StudyFile(file);
        study = this.file.load(catalog.format());
        Drafts.abandoned(file()).ifPresent(draft -> {
            study = catalog.format().read(draft, "The unsaved copy of " + file);
            recovered = true;
        });
        changed();
    }

    public Study study() {
        return study;
    }

    public Path file() {
        return file.path();
    }

    public Plan plan() {
        return plan;
    }

    public EditingDomain domain() {
        return domain;
    }

    public boolean isDirty() {
        return dirty || isRefusing();
    }

    private boolean isRefusing() {
        return !refusals.isEmpty() || refusedSource != null;
    }

    public Optional<Step> step(String name) {
        return study.getSteps().stream()
                .filter(step -> StudyPaths.segment(step).equals(name))
                .findFirst();
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Reads the file again, dropping all edits. */
    public void reload() {
        study = file.load(catalog.format());
        stack.flush();
        refusals.clear();
        refusedSource = null;
        changed();
    }

    /** The next edit starts a new step of the undo history, whatever its gesture. */
    public void endGesture() {
        amendable = null;
    }

    /** Makes one undoable edit. */
    public void execute(Command command) {
        endGesture();
        stack.execute(command);
        changed();
    }

    /** Makes whatever {@code change} does to the study one undoable edit. */
    public void edit(String label, Runnable change) {
        execute(recorded(label, change));
    }

    private Command recorded(String label, Runnable change) {
        ChangeCommand command = new ChangeCommand(study) {
            @Override
            protected void doExecute() {
                change.run();
            }
        };
        command.setLabel(label);
        return command;
    }

    /**
     * Makes the study what this text says; its steps keep their results where they can. Text that is no study changes
     * nothing, and stands in the way of all else until it is corrected or undone.
     */
    public void setSource(String text, Object gesture) {
        try {
            Study typed = catalog.format().read(text, "The text");
            refusedSource = null;
            retract(gesture);
            if (!StudyFormat.write(typed).equals(StudyFormat.write(study))) {
                amendable = recorded("Typing", () -> StudyMerge.into(study, typed));
                amendableGesture = gesture;
                stack.execute(amendable);
            }
        } catch (InputException e) {
            refusedSource = new InvalidSource(
                    text, e instanceof StudySyntaxException syntax ? syntax.getErrors() : List.of(e.getDiagnostic()));
        }
        changed();
    }

    public Optional<InvalidSource> refusedSource() {
        return Optional.ofNullable(refusedSource);
    }

    /** Sets a value. Successive values from one gesture, such as typing or dragging, make one undoable edit. */
    public void set(EObject owner, EStructuralFeature feature, Object value, Object gesture) {
        boolean wasRefused = refusals.keySet()
                .removeIf(setting ->
                        setting.owner() == owner && setting.parameter().attribute() == feature);
        boolean retracted = !Objects.equals(owner.eGet(feature), value) && retract(gesture);
        if (Objects.equals(owner.eGet(feature), value)) {
            if (wasRefused || retracted) {
                changed();
            }
            return;
        }
        CompoundCommand command = new CompoundCommand("Change " + Declarations.label(feature));
        command.append(new SetCommand(domain, owner, feature, value));
        execute(command);
        amendable = command;
        amendableGesture = gesture;
    }

    /**
     * Notes text that is no value, and takes back whatever the same gesture has set on the way, such as the 2 of "2,5".
     * It stays a problem of the study, whichever form is shown, until it is corrected or undone.
     */
    public void refuse(Setting setting, Refusal refusal, Object gesture) {
        retract(gesture);
        refusals.put(setting, refusal);
        changed();
    }

    public Optional<Refusal> refusal(Setting setting) {
        return Optional.ofNullable(refusals.get(setting));
    }

    /** A problem for each text that was refused. */
    public List<Problem> refusedTexts() {
        Problems problems = new Problems();
        refusals.forEach((setting, refusal) -> problems.add(setting, refusal.reason()));
        return problems.list();
    }

    /** The refused texts, and the plan's problems. */
    public List<Problem> problems() {
        return Stream.concat(refusedTexts().stream(), plan.problems().stream()).toList();
    }

    public List<Problem> problems(String step) {
        return problems().stream()
                .filter(problem -> problem.step().equals(step))
                .toList();
    }

    private boolean retract(Object gesture) {
        boolean amends = amendable != null && gesture == amendableGesture && stack.getUndoCommand() == amendable;
        if (amends) {
            stack.retract();
            endGesture();
        }
        return amends;
    }

    public Optional<String> undoLabel() {
        return isRefusing()
                ? Optional.of("Typing")
                : Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
    }

    /** Changes with each undo and redo, after which fields must drop what is being typed. */
    public int travels() {
        return travels;
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
    }

    /** Undo discards refused text before it undoes any edit. */
    public void undo() {
        endGesture();
        if (!isRefusing()) {
            stack.undo();
        }
        refusals.clear();
        refusedSource = null;
        travels++;
        changed();
    }

    public void redo() {
        endGesture();
        refusedSource = null;
        travels++;
        refusals.clear();
        stack.redo();
        changed();
    }

    public void save() {
        file.save(study);
        endGesture();
        changed();
    }

    /** Relative paths of data files are rewritten, so that they lead to the same files from the new folder. */
    public void saveAs(Path path) {
        StudyFile target = new StudyFile(path);
        Path folder = target.path().getParent();
        UnaryOperator<String> moved = old -> folder.equals(file().getParent())
                ? old
                : FilePaths.from(folder, plan.location().resolve(old));
        Study copy = EcoreUtil.copy(study);
        FilePaths.rewrite(copy, moved);
        target.save(copy);
        if (!folder.equals(file().getParent())) {
            FilePaths.rewrite(study, moved);
            // The history holds paths from the old folder.
            stack.flush();
        }
        file.discardDraft();
        file = target;
        endGesture();
        changed();
    }

    /** Whether it holds edits that came back after a crash and are not saved yet. */
    public boolean isRecovered() {
        return recovered;
    }

    public boolean changedOutside() {
        return file.changedOutside();
    }

    public void ignoreOutsideChange() {
        file.ignoreOutsideChange();
    }

    public void close() {
        file.discardDraft();
    }

    /** Looks at the data files again, which may have changed on disk. */
    public void refresh() {
        changed();
    }

    private void changed() {
        if (study.eResource() == null) {
            // EMF's change recorder would take a study that is in no resource for a part that was removed.
            new ResourceImpl().getContents().add(study);
        }
        refusals.keySet().removeIf(setting -> !EcoreUtil.isAncestor(study, setting.owner()));
        plan = new Plan(catalog, study, Location.of(file()));
        dirty = file.track(study);
        recovered &= dirty;
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
