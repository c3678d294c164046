/** The diagram of what feeds what. */
package org.isotherm.ui.editors.diagram;
