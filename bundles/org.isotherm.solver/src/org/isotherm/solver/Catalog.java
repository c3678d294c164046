package org.isotherm.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.Parameter;
import org.isotherm.model.Problem;
import org.isotherm.model.Problems;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.StudyValidator;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Recipe;

/** The kinds of step and the examples that a set of modules brings. */
public final class Catalog {
    private static final String EXTENSION_POINT = "org.isotherm.solver.modules";

    private final Map<EClass, StepKind<?>> kinds = new LinkedHashMap<>();
    private final List<Example> examples = new ArrayList<>();
    private final List<Recipe> recipes = new ArrayList<>();

    public Catalog(StudyModule... modules) {
        List<Example> declared = new ArrayList<>();
        List<Example> ofData = new ArrayList<>();
        for (StudyModule module : modules) {
            module.stepKinds().forEach(kind -> kinds.put(kind.type(), kind));
            (readsOnlyData(module) ? ofData : declared).addAll(module.examples());
            recipes.addAll(module.recipes());
        }
        // A newcomer takes the first example, which should answer a question.
        declared.addAll(ofData);
        declared.forEach(example -> example.among(declared).ifPresent(examples::add));
    }

    private static boolean readsOnlyData(StudyModule module) {
        return module.stepKinds().stream().allMatch(kind -> StudyPackage.Literals.DATASET.isSuperTypeOf(kind.type()));
    }

    /** The modules of the running product. One that cannot be loaded is logged and counts as absent. */
    public static Catalog installed() {
        List<StudyModule> modules = new ArrayList<>();
        IConfigurationElement[] elements = Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT);
        Arrays.sort(
                elements,
                Comparator.comparingInt(Catalog::rank)
                        .thenComparing(element -> element.getContributor().getName()));
        for (IConfigurationElement element : elements) {
            try {
                modules.add((StudyModule) element.createExecutableExtension("class"));
            } catch (CoreException e) {
                ILog.of(Catalog.class).log(e.getStatus());
            }
        }
        return new Catalog(modules.toArray(StudyModule[]::new));
    }

    private static int rank(IConfigurationElement element) {
        return element.getAttribute("rank") == null
                ? Integer.MAX_VALUE
                : Integer.parseInt(element.getAttribute("rank"));
    }

    public StudyFormat format() {
        return new StudyFormat(kinds.keySet().stream().map(EClass::getEPackage).toList());
    }

    public List<StepKind<?>> kinds() {
        return List.copyOf(kinds.values());
    }

    /** Empty for the step of an absent add-on. */
    @SuppressWarnings("unchecked") // A kind is filed under the class of the steps that it takes.
    public <S extends Step> Optional<StepKind<S>> kindOf(S step) {
        return Optional.ofNullable((StepKind<S>) kinds.get(step.eClass()));
    }

    /** Whether a step gives the type of value that an input needs. An input of {@code Object} takes any step. */
    public boolean fits(Step step, Parameter input) {
        String needed = input.inputType().orElseThrow();
        return needed.equals(Object.class.getName())
                || kindOf(step).stream()
                        .flatMap(kind -> kind.provides().stream())
                        .anyMatch(type -> type.getName().equals(needed));
    }

    /**
     * Returns the errors that can be found without reading data, in step order. {@code problems} also receives the
     * warnings.
     */
    List<Problem> validate(Study study, Problems problems) {
        StudyValidator.validate(study, problems);
        StepGraph graph = new StepGraph(study);
        for (Step step : study.getSteps()) {
            StepGraph.inputSettings(step).forEach(input -> Links.check(input, graph, this, problems));
            kindOf(step).ifPresent(kind -> kind.check(step, problems));
        }
        return problems.list().stream()
                .sorted(Comparator.comparingInt(problem -> graph.names().indexOf(problem.step())))
                .toList();
    }

    public List<Recipe> recipes() {
        return List.copyOf(recipes);
    }

    public List<Example> examples() {
        return List.copyOf(examples);
    }

    public Example example(String name) {
        return examples.stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(AddOnExamples.advice(name)
                        .orElse("There is no example '" + name + "'. "
                                + Names.suggest(
                                        name,
                                        examples.stream().map(Example::name).toList()))));
    }
}
