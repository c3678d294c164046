/** The steps that lead from emissions to a cost per tonne. */
package org.isotherm.valuation.steps;
