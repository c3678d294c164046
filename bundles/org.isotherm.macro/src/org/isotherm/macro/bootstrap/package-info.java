/** The wild bootstrap of a projection, and vector autoregressions. */
package org.isotherm.macro.bootstrap;
