package org.isotherm.panel.steps;

import java.util.List;
import org.isotherm.panel.regression.PanelFit;

/** The draws of a regression's coefficients. */
public record Bootstrapped(PanelFit fit, List<double[]> draws) {}
