/** The stability of coalitions, and how abatement responds to a parameter. */
package org.isotherm.regional.analysis;
