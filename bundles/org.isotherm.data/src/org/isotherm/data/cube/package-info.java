/** Arrays with named dimensions, whatever the format that stores them, and their form as a long table. */
package org.isotherm.data.cube;
