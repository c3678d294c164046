package org.isotherm.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Declarations;
import org.isotherm.model.DeclaredOutput;
import org.isotherm.model.Parameter;
import org.isotherm.model.study.Step;
import org.isotherm.solver.module.StepKind;

/**
 * What each kind of step takes and gives, as its declaration says. The text is Markdown that also reads well as it is.
 */
public record StepReference(Catalog catalog) {
    /** By its name in a study file or by its label, whatever the case. */
    public Optional<StepKind<?>> find(String name) {
        String wanted = name.replaceAll("^\\w+:|[ _-]", "");
        return catalog.kinds().stream()
                .filter(kind -> Stream.of(
                                kind.type().getName(),
                                Declarations.label(kind.type()).replaceAll("[ _-]", ""))
                        .anyMatch(wanted::equalsIgnoreCase))
                .findFirst();
    }

    /** The kinds, by the labels of their modules. */
    public Map<String, List<StepKind<?>>> byModule() {
        return catalog.kinds().stream()
                .collect(Collectors.groupingBy(
                        kind -> Declarations.label(kind.type().getEPackage()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** The page of the manual. */
    public String page() {
        StringBuilder page = new StringBuilder(
                "# Reference of steps\n\nThis page is generated from the steps' declarations. `isotherm describe KIND` prints one entry. A star in a name\nstands for the name of a region, a scenario or the like, and some quantities and tables come only with some settings.\nEvery step also has the parameter `confirmed`, for its [plausibility checks](studies.md#plausibility-checks).\n");
        byModule().forEach((module, kinds) -> {
            page.append("\n## ").append(module).append('\n');
            kinds.forEach(kind -> page.append("\n### ").append(entry(kind)));
        });
        return page.toString();
    }

    public String entry(StepKind<?> kind) {
        EClass type = kind.type();
        StringBuilder text = new StringBuilder(Declarations.label(type) + " (`"
                + type.getEPackage().getNsPrefix() + ":" + type.getName() + "`)\n\n" + Declarations.help(type) + "\n");
        list(
                text,
                "Inputs",
                Parameter.of(type).stream()
                        .filter(parameter -> parameter.inputType().isPresent())
                        .map(this::line));
        list(
                text,
                "Parameters",
                Parameter.of(type).stream()
                        .filter(parameter -> parameter.inputType().isEmpty() && !parameter.isCommonToAllSteps())
                        .map(this::line));
        for (EReference children : type.getEAllContainments()) {
            children.getEReferenceType().getEPackage().getEClassifiers().stream()
                    .filter(part -> part instanceof EClass own
                            && !own.isAbstract()
                            && children.getEReferenceType().isSuperTypeOf(own))
                    .forEach(part -> list(
                            text,
                            "Part `" + part.getName() + "`, under " + Declarations.label(children) + ". "
                                    + Declarations.help(part),
                            Parameter.of((EClass) part).stream().map(this::line)));
        }
        list(
                text,
                "Quantities",
                DeclaredOutput.quantities(type).stream().map(output -> "`" + output.name() + "`: " + output.meaning()));
        list(
                text,
                "Tables",
                DeclaredOutput.tables(type).stream().map(output -> "`" + output.name() + "`: " + output.meaning()));
        return text.toString();
    }

    private String line(Parameter parameter) {
        String sources = parameter
                .inputType()
                .filter(type -> !type.equals(Object.class.getName()))
                .map(_ -> " It takes: "
                        + catalog.kinds().stream()
                                .filter(kind -> catalog.fits((Step) EcoreUtil.create(kind.type()), parameter))
                                .map(kind -> Declarations.label(kind.type()))
                                .collect(Collectors.joining("; "))
                        + ".")
                .orElse("");
        return ("`" + parameter.name() + "`"
                        + (parameter.attribute().isRequired()
                                        && parameter.defaultText().isEmpty()
                                ? " (required)"
                                : "") + ": " + parameter.help() + sources + " " + parameter.facts())
                .strip();
    }

    private static void list(StringBuilder text, String title, Stream<String> lines) {
        String items = lines.map(line -> "- " + line + "\n").collect(Collectors.joining());
        if (!items.isEmpty()) {
            text.append('\n')
                    .append(title)
                    .append(title.endsWith(".") ? "" : ":")
                    .append("\n\n")
                    .append(items);
        }
    }
}
