/** Opens studies, editors and views. */
package org.isotherm.ui;
