package org.isotherm.data.steps;

import java.util.List;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;

/** Brings datasets, from tables and from grids. */
public final class DataModule implements StudyModule {
    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(new DataTableKind(), new GridTableKind());
    }

    @Override
    public List<Example> examples() {
        return List.of(new Example(
                "grid",
                "Turns a made-up NetCDF grid of temperatures into country-years.",
                DataModule.class,
                List.of("made-up-temperature.nc")));
    }
}
