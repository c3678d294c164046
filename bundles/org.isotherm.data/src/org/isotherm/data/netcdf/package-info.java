/** Opens NetCDF files as cubes: version 3 by itself, and version 4 with jHDF. */
package org.isotherm.data.netcdf;
