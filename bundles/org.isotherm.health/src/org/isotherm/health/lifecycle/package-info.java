/** Solves a household's consumption and work over its life, and values a change of climate. */
package org.isotherm.health.lifecycle;
