package org.isotherm.solver.module;

import java.util.Optional;
import org.isotherm.model.Fix;

/**
 * Why a step, with its present settings, lacks a value that its kind provides.
 *
 * @param reason a sentence for the user, with the cure
 */
public record Gap(String reason, Optional<Fix> fix) {}
