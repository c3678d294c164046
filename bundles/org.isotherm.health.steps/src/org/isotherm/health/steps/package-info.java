/** The health module's steps: they call its kernel, and turn its output into results. */
package org.isotherm.health.steps;
