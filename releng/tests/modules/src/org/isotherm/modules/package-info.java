/** Holds only tests: those of what must be true of every module, step and example. */
package org.isotherm.modules;
