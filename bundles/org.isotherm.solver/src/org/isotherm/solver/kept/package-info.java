/** Results that outlive the window, in a cache on disk. */
package org.isotherm.solver.kept;
