/** The DICE step, which is also the worked example of an add-on. */
package org.isotherm.dice.steps;
