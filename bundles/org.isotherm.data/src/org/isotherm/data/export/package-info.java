/** Writes tables in the formats that users ask for. */
package org.isotherm.data.export;
