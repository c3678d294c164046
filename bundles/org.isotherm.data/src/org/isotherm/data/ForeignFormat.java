package org.isotherm.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.isotherm.numerics.InputException;

/** Formats that Isotherm knows by their first bytes but does not read, each with a line that converts it. */
enum ForeignFormat {
    RDS(
            "an RDS file of R",
            "(?s)[XAB]\n\0\0\0[\2\3].*",
            "Rscript -e 'write.csv(readRDS(\"%s\"), \"data.csv\", row.names = FALSE)'"),
    RDATA(
            "a workspace of R",
            "(?s)RD[XAB][23]\n.*",
            "Rscript -e 'write.csv(get(load(\"%s\")[1]), \"data.csv\", row.names = FALSE)'"),
    SAS(
            "a SAS data set",
            "(?s)\0{12}\u00C2\u00EA\u0081`.*",
            "Rscript -e 'write.csv(haven::read_sas(\"%s\"), \"data.csv\", row.names = FALSE)'"),
    SAS_TRANSPORT(
            "a SAS transport file",
            "(?s)HEADER RECORD\\*{7}LIB.*",
            "Rscript -e 'write.csv(haven::read_xpt(\"%s\"), \"data.csv\", row.names = FALSE)'"),
    SPSS(
            "an SPSS file",
            "(?s)\\$FL[23]@.*",
            "Rscript -e 'write.csv(haven::read_sav(\"%s\"), \"data.csv\", row.names = FALSE)'"),
    ODS(
            "an OpenDocument spreadsheet (ODS)",
            "(?s)PK\3\4.*vnd\\.oasis\\.opendocument\\.spreadsheet.*",
            "soffice --headless --convert-to xlsx %s"),
    GZIPPED_NETCDF("a gzipped NetCDF file", "(?s)(CDF[\1\2\5]|\u0089HDF\r\n).*", "gunzip -k %s"),
    GRIB("a GRIB file", "(?s)GRIB...[\1\2].*", "cdo -f nc4 copy %s data.nc"),
    FEATHER(
            "a Feather or Arrow file",
            "(?s)ARROW1\0.*",
            "python -c 'import pandas; pandas.read_feather(\"%s\").to_parquet(\"data.parquet\")'");

    /** Enough for every pattern. */
    static final int BYTES = 128;

    private final String description;
    private final Pattern start;
    private final String command;

    ForeignFormat(String description, String start, String command) {
        this.description = description;
        this.start = Pattern.compile(start);
        this.command = command;
    }

    /** Throws if the file is in one of these formats. {@code start} has its first bytes, one to a character. */
    static void refuse(Path file, String start) {
        String content = start.startsWith("\u001F\u008B") ? unpackedStart(file) : start;
        String name = file.getFileName().toString();
        boolean packedOtherwise = start.matches("(?s)(BZh\\d1AY|\u00FD7zXZ).*");
        for (ForeignFormat format : values()) {
            if (format.start.matcher(content).matches()
                    || packedOtherwise && format.isNamed(name.toLowerCase(Locale.ROOT))) {
                // Only a plain name goes into a command that someone may paste.
                throw new InputException(file + " is " + format.description
                        + ", which Isotherm does not read. Save it as CSV, or convert it in its folder with: "
                        + format.command.formatted(name.matches("\\w[\\w.-]*") ? name : "FILE"));
            }
        }
    }

    private boolean isNamed(String name) {
        return this == RDS && name.endsWith(".rds") || this == RDATA && name.matches(".*\\.rda(ta)?");
    }

    private static String unpackedStart(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(raw)) {
            return new String(in.readNBytes(BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException _) {
            // The reader of text explains a damaged file.
            return "";
        }
    }
}
