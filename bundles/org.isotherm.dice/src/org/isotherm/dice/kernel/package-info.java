/** Nordhaus's DICE-2016R: its equations and its optimiser. */
package org.isotherm.dice.kernel;
