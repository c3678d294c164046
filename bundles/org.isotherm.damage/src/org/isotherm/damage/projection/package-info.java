/** Draws damages along a path of warming and income. */
package org.isotherm.damage.projection;
