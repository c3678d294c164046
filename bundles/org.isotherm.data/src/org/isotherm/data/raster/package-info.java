/** Averages a grid of latitudes and longitudes over regions, and then over years or months. */
package org.isotherm.data.raster;
