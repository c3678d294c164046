/** The damage emulator as a value: curves by region, and what they are about. */
package org.isotherm.damage;
