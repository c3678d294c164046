/** Reads and writes Parquet through DuckDB. */
package org.isotherm.data.parquet;
