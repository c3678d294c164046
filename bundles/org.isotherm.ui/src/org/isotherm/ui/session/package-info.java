/** An open study: its edits, its undo history, its file and its runs. */
package org.isotherm.ui.session;
