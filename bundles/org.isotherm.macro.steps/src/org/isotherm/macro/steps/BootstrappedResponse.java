package org.isotherm.macro.steps;

import org.isotherm.macro.bootstrap.ResponseDraws;
import org.isotherm.macro.projection.ShockResponse;

/** The draws of the response of output, with the estimated responses to the same shock. */
public record BootstrappedResponse(ResponseDraws output, ShockResponse estimate) {}
