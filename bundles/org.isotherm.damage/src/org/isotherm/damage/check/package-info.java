/** Sets an emulator against the raw impacts. */
package org.isotherm.damage.check;
