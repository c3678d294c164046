/** Shows a result: headlines, figures, tables and rows. */
package org.isotherm.ui.result;
