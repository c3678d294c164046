package org.isotherm.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.ListSyntax;

/**
 * An attribute that users set. Forms, validation, {@code --set}, {@code describe} and analyses all read it from here.
 */
public record Parameter(EAttribute attribute) {
    /** The annotated attributes of a class, in declaration order, with those that every step has last. */
    public static List<Parameter> of(EClass type) {
        return type.getEAllAttributes().stream()
                .filter(Declarations::isAnnotated)
                .map(Parameter::new)
                .sorted(Comparator.comparing(Parameter::isCommonToAllSteps))
                .toList();
    }

    public boolean isCommonToAllSteps() {
        return attribute.getEContainingClass() == StudyPackage.Literals.STEP;
    }

    public String name() {
        return attribute.getName();
    }

    public String label() {
        return Declarations.label(attribute);
    }

    public String help() {
        return Declarations.help(attribute);
    }

    public String unit() {
        return detail("unit").orElse("");
    }

    /** The symbol in the method's paper. */
    public String symbol() {
        return detail("symbol").orElse("");
    }

    public Optional<Range> range() {
        return detail("range").map(Range::parse);
    }

    /** Where its value nearly always lies. One outside is allowed, but is checked for a slip of a factor of 100. */
    public Optional<Range> usualRange() {
        return detail("usual").map(Range::parse);
    }

    /** If it names other steps: the class name of the value that they must give. */
    public Optional<String> inputType() {
        return detail("input");
    }

    /** If it names columns: the name of the input, on the same part or one around it, whose table has them. */
    public Optional<String> columnSource() {
        return detail("column");
    }

    /** Whether it is the path of a file or folder that the step reads. */
    public boolean isFile() {
        return detail("file").isPresent();
    }

    /** Whether the file may be a folder, such as a Zarr store. */
    public boolean takesFolder() {
        return detail("file").filter("or-folder"::equals).isPresent();
    }

    /** Whether it holds the path of a parameter or of a quantity of another step, as those of analyses do. */
    public boolean isPath() {
        return detail("path").isPresent();
    }

    /** Whether it holds {@code step.quantity}, which makes that step an input. */
    public boolean namesQuantity() {
        return detail("path").filter("quantity"::equals).isPresent();
    }

    /** Whether it is a formula over the columns of its dataset. */
    public boolean isFormula() {
        return detail("formula").isPresent();
    }

    /** If it is text in which columns are mentioned, such as a term: the name of the input whose table has them. */
    public Optional<String> mentionSource() {
        return detail("mentions");
    }

    /** What else its text may hold, for completion. */
    public List<String> keywords() {
        return detail("keywords").map(words -> List.of(words.split(" "))).orElse(List.of());
    }

    /** Its unit, the values that it may take and its default, in sentences. */
    public String facts() {
        return Stream.of(
                        unit().isEmpty() ? "" : "Unit: " + unit() + ".",
                        range().map(range -> "Allowed: " + range.inWords() + ".")
                                .orElse(""),
                        choices().isEmpty() ? "" : "One of " + String.join(", ", choices()) + ".",
                        defaultText().isEmpty() ? "" : "Default: " + defaultText() + ".")
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(" "));
    }

    public boolean isMultiline() {
        return detail("multiline").isPresent();
    }

    public boolean isNumeric() {
        Class<?> type = EcoreUtil.wrapperClassFor(attribute.getEAttributeType().getInstanceClass());
        return type != null && Number.class.isAssignableFrom(type);
    }

    /** The literals of an enumeration; empty for any other type. */
    public List<String> choices() {
        return attribute.getEType() instanceof EEnum type ? Literals.choices(type) : List.of();
    }

    /** The values that are set: none, one or many. Blank text counts as none. */
    public List<?> values(EObject owner) {
        Object value = owner.eGet(attribute);
        if (value instanceof List<?> many) {
            return many;
        }
        return value == null || value.toString().isBlank() ? List.of() : List.of(value);
    }

    /** The value as users type it. Many values follow {@link ListSyntax}, or have a line each if it is multiline. */
    public String text(EObject owner) {
        List<String> texts = values(owner).stream().map(this::format).toList();
        return attribute.isMany() && !isMultiline() ? ListSyntax.join(texts) : String.join("\n", texts);
    }

    public String defaultText() {
        return attribute.isMany() || attribute.getDefaultValue() == null ? "" : format(attribute.getDefaultValue());
    }

    /** The value to store for what a user typed. Empty text clears a parameter that can be without a value. */
    public Object parse(String text) {
        EDataType type = attribute.getEAttributeType();
        if (attribute.isMany()) {
            return (isMultiline()
                            ? Arrays.stream(text.split("\\R")).filter(line -> !line.isBlank())
                            : ListSyntax.split(text).stream())
                    .map(item -> Literals.parse(type, item))
                    .toList();
        }
        boolean clearable = !(type instanceof EEnum) && !type.getInstanceClass().isPrimitive();
        return text.isBlank() && clearable ? null : Literals.parse(type, text);
    }

    private String format(Object value) {
        return Literals.format(attribute.getEAttributeType(), value);
    }

    private Optional<String> detail(String key) {
        return Declarations.detail(attribute, key);
    }
}
