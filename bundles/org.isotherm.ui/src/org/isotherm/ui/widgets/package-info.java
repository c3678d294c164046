/** The controls, colours and questions that every screen shares. */
package org.isotherm.ui.widgets;
