/** The equations of FaIR 2.2 for three gases, with Isotherm's own calibration. */
package org.isotherm.valuation.climate;
