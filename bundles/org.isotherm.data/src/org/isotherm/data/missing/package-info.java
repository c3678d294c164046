/** Missing-value codes: applying the declared ones, and detecting undeclared ones while rows stream. */
package org.isotherm.data.missing;
