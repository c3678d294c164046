/** Starts Equinox with the workbench or the command line. */
package org.isotherm.launcher;
