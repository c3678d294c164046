/** Tests that work the real workbench through its widgets. */
package org.isotherm.workbench;
