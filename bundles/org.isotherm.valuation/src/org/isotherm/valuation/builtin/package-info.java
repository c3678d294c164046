/** The tables that ship with the module. NOTICE.md credits their sources. */
package org.isotherm.valuation.builtin;
