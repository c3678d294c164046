/** What an add-on implements to draw figures in the workbench. */
package org.isotherm.ui.figure;
