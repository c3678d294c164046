/** What is done with any study: parameters, paths, the graph of steps, validation and the study file. */
package org.isotherm.model;
