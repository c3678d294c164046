/** An estimated response to local temperature, and the rule that turns it into yearly effects along a warming path. */
package org.isotherm.values.response;
