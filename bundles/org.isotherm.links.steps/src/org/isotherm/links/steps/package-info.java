/** Warming paths that any module can take, and the examples that span modules. */
package org.isotherm.links.steps;
