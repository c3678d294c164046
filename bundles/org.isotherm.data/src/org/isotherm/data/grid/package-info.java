/** Finds the table, and the type of each column, in text files and spreadsheets. */
package org.isotherm.data.grid;
