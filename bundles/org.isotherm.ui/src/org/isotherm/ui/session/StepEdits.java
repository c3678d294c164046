package org.isotherm.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.isotherm.model.Declarations;
import org.isotherm.model.FilePaths;
import org.isotherm.model.Headings;
import org.isotherm.model.MainResults;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StepReferences;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.StudyValidator;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.module.StepKind;

/** The edits that change which steps a study has. Each is one step of the undo history. */
public final class StepEdits {
    private final StudyDocument document;

    public StepEdits(StudyDocument document) {
        this.document = document;
    }

    /**
     * Adds steps under free names, and under the heading of the last of {@code near}. References among them follow, and
     * an empty input takes a step that fits: one of {@code near} or upstream of it, or else the latest.
     */
    public List<Step> add(List<Step> steps, List<Step> near, String label) {
        return add(steps, near, label, Optional.empty());
    }

    /** Adds a step, and makes it the value of an input. */
    public void addFor(Setting input, Step step) {
        add(
                List.of(step),
                StudyPaths.stepOf(input.owner()).stream().toList(),
                "Add " + Declarations.label(step.eClass()),
                Optional.of(input));
    }

    private List<Step> add(List<Step> steps, List<Step> near, String label, Optional<Setting> user) {
        List<String> preferred = document.plan()
                .graph()
                .withUpstream(near.stream().map(StudyPaths::segment).toList());
        List<String> taken = new ArrayList<>(document.plan().graph().names());
        Map<String, String> renamed = new HashMap<>();
        for (Step step : steps) {
            String name =
                    freeName(Objects.requireNonNullElse(step.getName(), Declarations.label(step.eClass())), taken);
            renamed.put(step.getName(), name);
            step.setName(name);
            taken.add(name);
        }
        for (Step step : steps) {
            StepReferences.renamed(step, renamed)
                    .forEach((setting, value) ->
                            setting.owner().eSet(setting.parameter().attribute(), value));
            for (Setting input : StepGraph.inputSettings(step)) {
                if (input.parameter().attribute().isRequired() && input.texts().isEmpty()) {
                    candidates(input).stream()
                            .filter(name -> user.filter(setting -> document.plan()
                                            .graph()
                                            .withUpstream(List.of(name))
                                            .contains(StudyPaths.stepName(setting.path())))
                                    .isEmpty())
                            .sorted(Comparator.comparingInt(preferred::indexOf))
                            .reduce((_, later) -> later)
                            .ifPresent(input::set);
                }
            }
        }
        Map<Step, String> headings = Headings.of(document.study());
        String heading = near.isEmpty() ? "" : headings.get(near.getLast());
        List<Step> order = new ArrayList<>(document.study().getSteps());
        order.addAll(heading.isEmpty() ? order.size() : order.indexOf(near.getLast()) + 1, steps);
        steps.forEach(step -> headings.put(step, heading));
        document.edit(label, () -> {
            place(order, headings);
            user.ifPresent(input -> input.set(steps.getFirst().getName()));
        });
        return steps;
    }

    /** A heading is stored with its first step, so every change of order writes the headings anew. */
    private void arrange(String label, List<Step> order, Map<Step, String> headings) {
        document.edit(label, () -> place(order, headings));
    }

    private void place(List<Step> order, Map<Step, String> headings) {
        ECollections.setEList(document.study().getSteps(), order);
        Headings.apply(document.study(), headings::get);
    }

    /** Swaps a step with a neighbour in its branch of the tree. */
    public void move(Step step, int places) {
        List<Step> branch = StepGroup.of(document.study(), step).stepsOf(document.study());
        int index = branch.indexOf(step) + places;
        if (index >= 0 && index < branch.size()) {
            List<Step> order = new ArrayList<>(document.study().getSteps());
            Collections.swap(order, order.indexOf(step), order.indexOf(branch.get(index)));
            arrange("Move", order, Headings.of(document.study()));
        }
    }

    /** Puts steps together under a heading, or under none if it is empty. */
    public void group(List<Step> steps, String heading) {
        Map<Step, String> headings = Headings.of(document.study());
        List<Step> order = new ArrayList<>(document.study().getSteps());
        int first = steps.stream().mapToInt(order::indexOf).min().orElseThrow();
        List<Step> moved = order.stream().filter(steps::contains).toList();
        order.removeAll(moved);
        String joined = order.stream().map(headings::get).anyMatch(heading::equals) || first == 0
                ? heading
                : headings.get(order.get(first - 1));
        // They join the end of their heading's steps, and a new heading does not cut an old one in two.
        int place = joined.isEmpty()
                ? first
                : order.stream().map(headings::get).toList().lastIndexOf(joined) + 1;
        order.addAll(place, moved);
        steps.forEach(step -> headings.put(step, heading));
        arrange("Group", order, headings);
    }

    /** The steps that an input may name: those that give the right value and would make no cycle. */
    public List<String> candidates(Setting input) {
        StepGraph graph = document.plan().graph();
        String own = StudyPaths.stepOf(input.owner()).map(StudyPaths::segment).orElse("");
        return graph.names().stream()
                .filter(name -> !name.equals(own)
                        && document.plan().catalog().fits(graph.step(name), input.parameter())
                        && !graph.needs(name, own))
                .toList();
    }

    /** A valid name like this one that is not yet taken. */
    public static String freeName(String wish, Collection<String> taken) {
        if (StudyValidator.nameFault(wish, taken).isEmpty()) {
            return wish;
        }
        String words = wish.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-\\d$|-$", "");
        String stem = words.isEmpty() ? "step" : words.substring(0, Math.min(60, words.length()));
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + "-" + number)
                .filter(name -> StudyValidator.nameFault(name, taken).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** A copy has no description, since that of the original need not apply once the copy is edited. */
    public List<Step> duplicate(List<Step> steps) {
        List<Step> copies = List.copyOf(EcoreUtil.copyAll(steps));
        copies.forEach(copy -> MainResults.mark(copy, false));
        copies.forEach(copy -> copy.setDescription(null));
        return add(copies, steps, "Duplicate");
    }

    /** Every reference to the step follows. */
    public void rename(Step step, String name) {
        CompoundCommand command = new CompoundCommand("Rename");
        StepReferences.renamed(document.study(), Map.of(StudyPaths.segment(step), name))
                .forEach((setting, value) -> command.append(new SetCommand(
                        document.domain(), setting.owner(), setting.parameter().attribute(), value)));
        command.append(new SetCommand(document.domain(), step, StudyPackage.Literals.NAMED__NAME, name));
        document.execute(command);
    }

    /** The other steps that cannot run without these. */
    public List<String> dependants(List<Step> steps) {
        StepGraph graph = document.plan().graph();
        List<String> names = steps.stream().map(StudyPaths::segment).toList();
        return graph.names().stream()
                .filter(other -> !names.contains(other) && names.stream().anyMatch(name -> graph.needs(other, name)))
                .toList();
    }

    public void delete(List<Step> steps) {
        arrange(
                "Delete",
                document.study().getSteps().stream()
                        .filter(step -> !steps.contains(step))
                        .toList(),
                Headings.of(document.study()));
    }

    /** Adds a step of the first kind of dataset that reads a file. */
    public Step addDataset(Path file) {
        for (StepKind<?> kind : document.plan().catalog().kinds()) {
            Optional<Parameter> path =
                    Parameter.of(kind.type()).stream().filter(Parameter::isFile).findFirst();
            if (path.isPresent() && EcoreUtil.create(kind.type()) instanceof Dataset dataset) {
                dataset.setName(file.getFileName().toString().replaceFirst("\\..*", ""));
                new Setting(dataset, path.get())
                        .set(FilePaths.from(document.plan().location().studyFolder(), file));
                return add(List.of(dataset), List.of(), "Import Data").getFirst();
            }
        }
        throw new InputException("No installed module reads data files.");
    }
}
