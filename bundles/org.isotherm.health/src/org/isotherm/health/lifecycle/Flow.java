package org.isotherm.health.lifecycle;

/** What is summed over the living members of a cohort. */
public enum Flow {
    /** One for each person. */
    ALIVE,
    CONSUMPTION,
    LABOUR,
    EARNINGS,
    PENSIONS,
    /** Savings at the start of the year. */
    ASSETS,
    /** The savings of those who die before the next year. */
    ESTATES,
    /** The slack that a grid method throws away. */
    WASTE,
    CONSUMPTION_UTILITY,
    LABOUR_DISUTILITY
}
