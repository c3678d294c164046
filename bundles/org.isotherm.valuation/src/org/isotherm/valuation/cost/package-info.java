/** The social cost of a tonne: marginal damages, discounted and averaged over draws. */
package org.isotherm.valuation.cost;
