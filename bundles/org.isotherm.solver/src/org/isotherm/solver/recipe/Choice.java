package org.isotherm.solver.recipe;

import java.util.List;

/**
 * Something that a recipe has guessed, and the user may correct.
 *
 * @param key such as {@code gdp.year}
 * @param options an empty text among them stands for none
 * @param many whether the value is a list of options
 */
public record Choice(String key, String label, String value, List<String> options, boolean many) {}
