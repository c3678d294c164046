/** Tables of columns, and the one entry point that opens a data file of any format. */
package org.isotherm.data;
