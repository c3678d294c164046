/** What a step gives: quantities, tables, figures, notes and values for later steps. */
package org.isotherm.results;
