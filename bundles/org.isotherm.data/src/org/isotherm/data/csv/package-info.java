/** Writes CSV, and reads typed-in rows. */
package org.isotherm.data.csv;
