package org.isotherm.health.steps;

import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.LifeTable;
import org.isotherm.health.lifecycle.Cohort;

/** What a cohort scenario gives to the steps that compare it with others. */
public record SolvedCohort(HealthProcess process, LifeTable lifeTable, Cohort cohort) {}
