package org.isotherm.cli;

import java.util.List;
import org.isotherm.extras.AddOn;
import org.isotherm.extras.Installer;
import org.isotherm.extras.Site;
import org.isotherm.extras.Trust;
import org.isotherm.numerics.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code isotherm extras}. */
@Command(name = "extras", description = "List, install or remove add-ons.")
final class ExtrasCommand {
    private static final String NEBULA = "nebula";
    private static final String BUILDING_NEBULA = "In a checkout, './isotherm extras install nebula' builds it.";

    @Option(
            names = "--site",
            paramLabel = "SITE",
            scope = ScopeType.INHERIT,
            description = "An update site: a folder, a zip or a URL. By default the one that ships with Isotherm.")
    String site;

    @Command(name = "list", description = "List the installed add-ons, and those that the site offers.")
    void list() {
        Installer installer = new Installer();
        List<AddOn> installed = installer.installed();
        TextTable table = new TextTable();
        installed.forEach(addOn -> table.row(addOn.name(), addOn.version(), "installed", addOn.label()));
        List<AddOn> available = installer.available(site());
        available.stream()
                .filter(addOn -> !installed.contains(addOn))
                .forEach(addOn -> table.row(addOn.name(), addOn.version(), "available", addOn.label()));
        if (site == null && lacksNebula(installed) && lacksNebula(available)) {
            table.row(NEBULA, "", "to be built", "Charts on Nebula XYGraph. " + BUILDING_NEBULA);
        }
        table.print();
    }

    @Command(name = "install", description = "Install an add-on, or update it.")
    void install(
            @Parameters(paramLabel = "NAME", description = "A name from 'isotherm extras list'.") String name,
            @Option(
                            names = "--trust",
                            paramLabel = "FINGERPRINT",
                            description = "Accept what this PGP key or certificate has signed.")
                    List<String> signers,
            @Option(names = "--trust-unsigned", description = "Accept unsigned content from a remote site.")
                    boolean unsigned) {
        if (site == null && name.equals(NEBULA) && lacksNebula(new Installer().available(site()))) {
            throw new InputException(
                    "This product was built without the Nebula add-on, whose libraries come from Eclipse's sites. "
                            + BUILDING_NEBULA);
        }
        IsothermCommand.OUT.println(new Installer()
                .install(name, site(), new Trust(signers == null ? List.of() : signers, unsigned))
                .map(addOn -> "Installed " + addOn.name() + " " + addOn.version()
                        + ". An open workbench gets it when it restarts.")
                .orElse(name + " is installed already, and the site has no newer version."));
    }

    @Command(name = "remove", description = "Remove an add-on. Studies keep the steps that need it.")
    void remove(@Parameters(paramLabel = "NAME", description = "An installed add-on.") String name) {
        IsothermCommand.OUT.println("Removed " + new Installer().remove(name).name() + ".");
    }

    private static boolean lacksNebula(List<AddOn> addOns) {
        return addOns.stream().map(AddOn::name).noneMatch(NEBULA::equals);
    }

    private Site site() {
        return site == null ? Site.bundled() : Site.of(site);
    }
}
