/** The growth model, its damage function and the social cost of carbon. */
package org.isotherm.macro.growth;
