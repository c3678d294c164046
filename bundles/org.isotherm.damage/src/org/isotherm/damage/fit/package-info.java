/** Fits the income elasticity, the regional curves and their errors. */
package org.isotherm.damage.fit;
