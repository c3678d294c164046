/** The editors of a study and of its steps. */
package org.isotherm.ui.editors;
