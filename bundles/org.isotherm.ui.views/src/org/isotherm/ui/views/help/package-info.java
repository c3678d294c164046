/** Help for a step, from its declaration and the manual. */
package org.isotherm.ui.views.help;
