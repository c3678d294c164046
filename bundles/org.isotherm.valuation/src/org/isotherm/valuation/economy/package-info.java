/** Population and income from 2020 to 2300, and the dollars in which they are counted. */
package org.isotherm.valuation.economy;
