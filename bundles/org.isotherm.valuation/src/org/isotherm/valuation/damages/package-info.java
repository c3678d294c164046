/** The built-in kinds of damage. */
package org.isotherm.valuation.damages;
