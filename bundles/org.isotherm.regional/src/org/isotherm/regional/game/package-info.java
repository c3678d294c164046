/** Solves the game between regions, and certifies the solution. */
package org.isotherm.regional.game;
