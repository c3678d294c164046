/** Turns temperatures and weather into shocks. */
package org.isotherm.macro.shock;
