/** Recipes as declarations: which files and columns a study needs, and how they are guessed and prepared. */
package org.isotherm.data.steps.recipe;
