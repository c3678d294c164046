package org.isotherm.solver.module;

import java.util.function.Supplier;
import org.isotherm.model.study.Step;

/** A ready-made step. Each call of {@code factory} makes a new one. */
public record Preset(String label, Supplier<? extends Step> factory) {}
