package org.isotherm.panel.steps;

import java.util.List;
import org.isotherm.panel.projection.Curve;

/** A response curve, with the draws of its bootstrap if it has one. An analysis skips these draws. */
public record BandedCurve(Curve curve, List<double[]> draws, boolean hasBootstrap) {}
