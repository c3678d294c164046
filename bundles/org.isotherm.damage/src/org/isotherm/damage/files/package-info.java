/** Reads and writes the Climate Impact Lab's CSV, JSON and YAML files. */
package org.isotherm.damage.files;
