package org.isotherm.solver.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isotherm.numerics.Progress;

/** A question that a module can answer from a user's files. Most are a {@code DeclaredRecipe} of the data module. */
public interface Recipe {
    /** What {@code isotherm new} calls it. No example may have this name. */
    String name();

    /** In the user's words, such as "What does a tonne of CO2 cost?". */
    String question();

    List<Slot> slots();

    /**
     * Reads the files and proposes a study. Throws an {@code InputException} if they cannot answer the question.
     *
     * @param files by the names of their slots
     * @param corrections what the user chose in place of an earlier proposal
     */
    Proposal propose(Map<String, Path> files, Corrections corrections, Progress progress);

    /** A file that the recipe takes. Its name is that of the option, and of its dataset. */
    record Slot(String name, String label, String help, boolean optional) {}
}
