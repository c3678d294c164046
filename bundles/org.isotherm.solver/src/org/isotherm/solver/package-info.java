/** Runs the stale steps of a study, and keeps their results. */
package org.isotherm.solver;
