/** Formulas, filters, joins and reshaping, mostly as tables that are worked out as they are read. */
package org.isotherm.data.transform;
