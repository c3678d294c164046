/** What every bundle shares: linear algebra, random streams, threads, progress, errors and safe writing. */
package org.isotherm.numerics;
