package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The libraries for xlsx and Parquet load only when needed, so only the real product can show that they do load. */
class DataFilesTest {
    private static final String TABLE = "code,year,gdp\nNA,2000,0.30000000000000004\n'=1+1,2001,\nCôte,2002,-1.5\n";

    @TempDir
    Path folder;

    @Test
    void savesAndReadsXlsxAndParquet() throws IOException, InterruptedException {
        Product product = Product.built();
        Files.writeString(folder.resolve("table.csv"), TABLE);
        Product.Exit done = new Product.Exit(0, "", "");
        assertEquals(done, product.run(folder, "inspect", "table.csv", "--out", "table.xlsx"));
        assertEquals(done, product.run(folder, "inspect", "table.xlsx", "--out", "table.parquet"));
        assertEquals(new Product.Exit(0, TABLE, ""), product.run(folder, "inspect", "table.parquet", "--csv"));
    }

    @Test
    void anAmbiguousFileNamesTheSettingThatResolvesIt() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("table.csv"), "year;gdp\n2000;1.234\n");
        Product.Exit refused = Product.built().run(folder, "inspect", "table.csv");
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("Set decimal"), refused.err());
        String shown = Product.built()
                .run(folder, "inspect", "table.csv", "--decimal", "comma")
                .out();
        assertTrue(shown.contains("comma (set)") && shown.contains("1234"), shown);
    }

    @Test
    void readsWhatTheWorldBanksButtonsGive() throws IOException, InterruptedException {
        Path field = SharedData.checkout().resolve("releng/tests/modules/test/field");
        for (String file : List.of("world-bank.xls", "world-bank.zip")) {
            assertEquals(
                    Files.readString(field.resolve("world-bank.expected.csv")),
                    Product.built().succeed(field, "inspect", file, "--csv"));
        }
    }

    /** The file needs jHDF and the decoders for Zstandard and Blosc, none of which may print a JVM warning. */
    @Test
    void readsNetCdf() throws IOException, InterruptedException {
        try (FileSystem cubes = FileSystems.newFileSystem(
                SharedData.checkout().resolve("bundles/org.isotherm.data/test/cubes/cubes.zip"))) {
            Files.copy(cubes.getPath("read/filters.nc"), folder.resolve("filters.nc"));
            assertEquals(
                    Files.readAllLines(cubes.getPath("read/filters.nc.csv")).size(),
                    Product.built()
                            .succeed(folder, "inspect", "filters.nc", "--csv")
                            .lines()
                            .count());
        }
    }
}
