/** The parameters of the world and its regions, and changes to them. */
package org.isotherm.regional.calibration;
