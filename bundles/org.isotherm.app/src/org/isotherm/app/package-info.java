/** The workbench application: its window, menus and perspective. */
package org.isotherm.app;
