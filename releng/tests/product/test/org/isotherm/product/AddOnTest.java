package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class AddOnTest {
    @TempDir
    Path folder;

    @Test
    void installsDiceFromALoopbackSiteRunsItAndRemovesIt() throws Exception {
        Product product = Product.unpacked(folder);
        try (ServedSite site = new ServedSite()) {
            String url = site.url("127.0.0.1");
            product.succeed(folder, "extras", "list");
            List<Path> profiles = profiles(product);
            assertRefused("Nothing was changed", product, "extras", "install", "dice", "--site", url + "damaged/");
            assertEquals(profiles, profiles(product));
            assertRefused("isotherm extras install dice", product, "run", "example:dice");
            product.succeed(folder, "extras", "install", "dice", "--site", url);
        }
        product.succeed(folder, "run", "example:dice");
        assertEquals(31.2, Product.summary(folder.resolve("dice-results"), "baseline", "scc_2015"), 0.05);
        assertEquals(30.7, Product.summary(folder.resolve("dice-results"), "optimal", "scc_2015"), 0.05);
        product.succeed(folder, "new", "dice", "mine");

        product.succeed(folder, "extras", "remove", "dice");
        assertRefused("needs the add-on 'dice'", product, "run", "mine/dice.study");
        assertTrue(product.succeed(folder, "extras", "list", "--site", ServedSite.FOLDER.toString())
                .matches("(?s)dice +\\S+ +available +DICE-2016R\n.*"));
    }

    @Test
    void takesUnsignedContentFromARemoteSiteOnlyWhenTold() throws Exception {
        // The name leads to this test's own server, but the product cannot tell.
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 updates.test localhost\n");
        Product product = Product.unpacked(folder)
                .with("ISOTHERM_JAVA_OPTIONS", "-Djdk.net.hosts.file=" + hosts + " -Dp2.httpRule=allow");
        try (ServedSite site = new ServedSite()) {
            String url = site.url("updates.test");
            assertRefused("not signed", product, "extras", "install", "dice", "--site", url);
            assertTrue(product.succeed(folder, "extras", "install", "dice", "--site", url, "--trust-unsigned")
                    .startsWith("Installed dice"));
        }
    }

    /** p2 writes a new file for each change of its profile. */
    private static List<Path> profiles(Product product) throws IOException {
        try (Stream<Path> files = Files.walk(product.launcher().resolveSibling("p2"))) {
            return files.filter(file -> file.toString().endsWith(".profile.gz"))
                    .sorted()
                    .toList();
        }
    }

    private void assertRefused(String message, Product product, String... arguments) throws Exception {
        Product.Exit exit = product.run(folder, arguments);
        assertEquals(2, exit.status(), exit.err());
        assertTrue(exit.err().contains(message), exit.err());
    }
}
