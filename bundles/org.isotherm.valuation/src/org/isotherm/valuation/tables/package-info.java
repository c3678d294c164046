/** What the readers of the module's tables share. */
package org.isotherm.valuation.tables;
