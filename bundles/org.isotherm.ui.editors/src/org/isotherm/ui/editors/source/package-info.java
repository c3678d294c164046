/** The text of a study. */
package org.isotherm.ui.editors.source;
