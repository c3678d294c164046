/** Reads Stata's {@code .dta} files. */
package org.isotherm.data.stata;
