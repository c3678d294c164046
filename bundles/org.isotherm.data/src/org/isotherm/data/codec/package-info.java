/** The compressions and filters that chunks of NetCDF 4 and Zarr pass through. */
package org.isotherm.data.codec;
