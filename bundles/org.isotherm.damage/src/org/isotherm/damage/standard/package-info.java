/** Turns raw impacts into the standard table, dealt into shards that can be summed in any place. */
package org.isotherm.damage.standard;
