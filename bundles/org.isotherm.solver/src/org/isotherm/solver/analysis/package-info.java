/** Steps that rerun others: sweeps, tornadoes, Monte Carlo, Sobol indices and comparisons. */
package org.isotherm.solver.analysis;
