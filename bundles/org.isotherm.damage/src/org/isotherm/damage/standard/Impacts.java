package org.isotherm.damage.standard;

import org.isotherm.data.TableSource;

/** Simulated impacts by region, year and scenario, as they lie in their source. */
public record Impacts(TableSource source, ImpactColumns columns) {
    public Impacts {
        columns = columns.among(source.names());
        columns.all().forEach(source::column);
    }
}
