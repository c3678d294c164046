/** Writes the output folder of a run, and verifies one. */
package org.isotherm.solver.output;
