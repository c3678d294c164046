/** Studies that are made from a user's own files, to answer one question. */
package org.isotherm.solver.recipe;
