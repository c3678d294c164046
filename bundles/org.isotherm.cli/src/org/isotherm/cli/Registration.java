package org.isotherm.cli;

import java.nio.file.Path;

/** What tells one system's desktop of Isotherm and its studies. It needs no administrator. */
interface Registration {
    void add(Path product);

    void remove();
}
