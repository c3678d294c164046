package org.isotherm.data.steps.recipe;

import java.util.ArrayList;
import java.util.List;
import org.isotherm.data.steps.model.DataFactory;
import org.isotherm.data.steps.model.Derive;
import org.isotherm.data.steps.model.Filter;
import org.isotherm.data.steps.model.Operation;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.solver.recipe.Choice;
import org.isotherm.solver.recipe.Corrections;
import org.isotherm.solver.recipe.Recipe;

/** The choices about one file, and the operations that follow from them. */
final class Guesses {
    private final Recipe.Slot slot;
    private final Corrections corrections;
    private final List<Choice> choices = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final List<String> deeds = new ArrayList<>();

    Guesses(Recipe.Slot slot, Corrections corrections) {
        this.slot = slot;
        this.corrections = corrections;
    }

    /** The user's correction if it is still among the options, and otherwise the guess. */
    String choose(String name, String label, List<String> options, String guess) {
        String key = slot.name() + "." + name;
        String value = corrections.of(key).filter(options::contains).orElse(guess);
        choices.add(new Choice(key, label, value, options, false));
        return value;
    }

    List<String> chooseMany(String name, String label, List<String> options, List<String> guess) {
        String key = slot.name() + "." + name;
        List<String> values = corrections
                .of(key)
                .map(ListSyntax::split)
                .filter(options::containsAll)
                .orElse(guess);
        choices.add(new Choice(key, label, ListSyntax.join(values), options, true));
        return values;
    }

    void apply(Operation operation, String deed) {
        operations.add(operation);
        deeds.add(deed);
    }

    void assume(String assumption) {
        deeds.add(assumption);
    }

    void declareUnit(String column, String unit) {
        units.add(column + "=" + unit);
        deeds.add("declare " + column + " as " + unit);
    }

    /** Returns the entries for the dataset's {@code units}. */
    List<String> getUnits() {
        return units;
    }

    void derive(String name, String formula, String deed) {
        Derive derive = DataFactory.eINSTANCE.createDerive();
        derive.setName(name);
        derive.setFormula(formula);
        apply(derive, deed);
    }

    void filter(String condition, String deed) {
        Filter filter = DataFactory.eINSTANCE.createFilter();
        filter.setCondition(condition);
        apply(filter, deed);
    }

    void keep(String column, String value) {
        filter(
                inFormula(column) + " == " + (value.contains("\"") ? "'" + value + "'" : '"' + value + '"'),
                "keep " + value);
    }

    static String inFormula(String column) {
        return column.matches("[A-Za-z_]\\w*")
                ? column
                : column.contains("]") ? "`" + column + "`" : "[" + column + "]";
    }

    InputException refusal(String reason) {
        return new InputException("The file for " + slot.label() + " " + reason + " " + slot.help());
    }

    List<Choice> choices() {
        return choices;
    }

    List<Operation> operations() {
        return operations;
    }

    String sentence() {
        return slot.label() + ": " + (deeds.isEmpty() ? "used as it is" : String.join("; ", deeds)) + ".";
    }
}
