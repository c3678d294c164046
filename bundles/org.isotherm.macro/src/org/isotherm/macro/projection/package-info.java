/** Local projections, and responses to other paths of temperature. */
package org.isotherm.macro.projection;
