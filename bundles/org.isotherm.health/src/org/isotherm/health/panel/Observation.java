package org.isotherm.health.panel;

/**
 * A person in one wave. A death is one observation, at the wave that reports it.
 *
 * @param health from 1, excellent, to 5, poor; NaN if unknown
 * @param conditions how many chronic conditions the person has had; NaN if any is unknown
 */
public record Observation(
        String person, int year, double age, boolean alive, double health, double conditions, double temperature) {
    public boolean hasHealth() {
        return !Double.isNaN(health);
    }

    public boolean hasConditions() {
        return !Double.isNaN(conditions);
    }

    /** Whether the other observation is of the same person, exactly so many years earlier. */
    public boolean follows(Observation other, int years) {
        return year == other.year + years && person.equals(other.person);
    }

    public Observation withHealthOf(Observation other) {
        return new Observation(person, year, age, alive, other.health, other.conditions, temperature);
    }
}
