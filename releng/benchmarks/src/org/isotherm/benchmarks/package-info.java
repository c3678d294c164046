/** Times the kernels beside other programs. */
package org.isotherm.benchmarks;
