/** The values that modules exchange without knowing each other. */
package org.isotherm.values;
