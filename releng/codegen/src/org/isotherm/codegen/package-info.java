/** Generates each bundle's model classes from its Ecore file. */
package org.isotherm.codegen;
