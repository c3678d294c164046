package org.isotherm.health.lifecycle;

import org.isotherm.numerics.Checks;

/**
 * u(c, l) = b + c^(1−ρ)/(1−ρ) − ξ l^(1+φ)/(1+φ), with ln c when ρ = 1. Death is worth 0.
 *
 * @param labourCurvature φ, the inverse of the Frisch elasticity
 * @param lifeYearValue the utility of a year at c = l = ξ = 1, in years of consumption; it sets b
 */
public record Preferences(double riskAversion, double labourCurvature, double discountFactor, double lifeYearValue) {
    public Preferences {
        new Checks()
                .positive("riskAversion", riskAversion)
                .positive("labourCurvature", labourCurvature)
                .positive("discountFactor", discountFactor)
                .finite("lifeYearValue", lifeYearValue)
                .orThrow();
    }

    /** The constant b. It changes welfare, but never a choice. */
    public double utilityConstant() {
        return lifeYearValue - unitYearWithoutConstant();
    }

    public Preferences withUtilityConstant(double constant) {
        return new Preferences(riskAversion, labourCurvature, discountFactor, constant + unitYearWithoutConstant());
    }

    private double unitYearWithoutConstant() {
        return (riskAversion == 1 ? 0 : 1 / (1 - riskAversion)) - 1 / (1 + labourCurvature);
    }
}
