/** A small XML tree that keeps comments and line numbers, and fetches nothing. */
package org.isotherm.model.xml;
