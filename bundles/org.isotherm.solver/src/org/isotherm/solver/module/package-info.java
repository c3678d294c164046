/** What a module or an add-on implements, and what its steps are given. */
package org.isotherm.solver.module;
