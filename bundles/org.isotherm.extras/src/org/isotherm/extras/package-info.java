/** Installs and removes add-ons with p2. */
package org.isotherm.extras;
