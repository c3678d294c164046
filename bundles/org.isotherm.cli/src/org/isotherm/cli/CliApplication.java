package org.isotherm.cli;

import java.util.Arrays;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.isotherm.solver.Solver;
import org.osgi.framework.FrameworkUtil;

/** Starts the command line inside Equinox. */
public final class CliApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // The launcher puts a colon before each of the user's arguments, so that Equinox takes none for its own.
        String[] arguments = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .filter(argument -> argument.startsWith(":"))
                .map(argument -> argument.substring(1))
                .toArray(String[]::new);
        int status = IsothermCommand.execute(
                arguments,
                FrameworkUtil.getBundle(CliApplication.class).getVersion().toString());
        if (status != ExitStatus.DONE) {
            // Equinox prints this property on exit. If it is unset, Equinox prints a message of its own.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        }
        return status;
    }

    @Override
    public void stop() {
        Job.getJobManager().cancel(Solver.JOB_FAMILY);
    }
}
