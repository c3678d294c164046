package org.isotherm.valuation.steps;

import org.isotherm.valuation.climate.Calibration;
import org.isotherm.valuation.climate.ClimateRun;

/** A run of the climate model, with what its results must say of the members. */
record Climate(ClimateRun run, Calibration calibration, boolean ownMembers, boolean central) {}
