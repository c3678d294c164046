/** The views of results, problems and files. */
package org.isotherm.ui.views;
