/** What the menus, buttons and keys do, and the status line. */
package org.isotherm.ui.commands;
