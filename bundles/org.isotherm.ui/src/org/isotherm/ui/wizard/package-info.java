/** The wizard that makes a study of a recipe and the files of a user. */
package org.isotherm.ui.wizard;
