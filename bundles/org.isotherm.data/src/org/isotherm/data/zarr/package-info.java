/** Opens Zarr stores of formats 2 and 3 as cubes. */
package org.isotherm.data.zarr;
