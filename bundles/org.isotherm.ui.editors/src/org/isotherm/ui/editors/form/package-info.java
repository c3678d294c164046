/** Forms that are made from a step's declaration. */
package org.isotherm.ui.editors.form;
