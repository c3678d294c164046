package org.isotherm.results.figure;

import org.isotherm.data.Table;

/** What a figure shows. */
public sealed interface Chart permits XyChart, BarChart, HeatMap, ShapeMap, Plate {
    /** The numbers behind it. */
    Table table();
}
