package org.isotherm.cli;

import org.isotherm.solver.Catalog;
import org.isotherm.solver.module.Example;
import picocli.CommandLine.Command;

/** {@code isotherm examples}. */
@Command(name = "examples", description = "List the examples.")
final class ExamplesCommand implements Runnable {
    @Override
    public void run() {
        TextTable table = new TextTable();
        Catalog.installed()
                .examples()
                .forEach(example -> table.row(Example.PREFIX + example.name(), example.summary()));
        table.print();
    }
}
