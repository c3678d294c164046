/** How health and survival move with age and temperature, and the life tables that follow. */
package org.isotherm.health.demography;
