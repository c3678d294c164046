/** Fits a damage emulator on Spark. */
package org.isotherm.spark;
