package org.isotherm.data.netcdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.FileBytes;

/** Tells the versions of NetCDF apart. jHDF is loaded only for a file of version 4. */
public final class NetCdf {
    private static final String HDF5 = "\u0089HDF";

    private NetCdf() {}

    /** {@code start} has a file's first bytes, one to a character. */
    public static boolean isStart(String start) {
        return start.matches("(?s)CDF[\1\2\5].*") || start.startsWith(HDF5);
    }

    public static Cube open(Path path) throws IOException {
        FileBytes file = new FileBytes(path);
        try {
            String start = new String(file.read(0, Math.min(file.size(), HDF5.length())), StandardCharsets.ISO_8859_1);
            if (!isStart(start)) {
                throw new IOException(
                        start.equals("GRIB")
                                ? "it is a GRIB file. Convert it with: cdo -f nc4 copy FILE data.nc"
                                : start.matches("(?s)(PK|\u001F\u008B).*")
                                        ? "it is an archive. Unpack the NetCDF file in it first"
                                        : "it is not a NetCDF file");
            }
            return new Cube(path, start.equals(HDF5) ? HdfHeader.read(file) : new ClassicHeader(file).read(), file);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }
}
