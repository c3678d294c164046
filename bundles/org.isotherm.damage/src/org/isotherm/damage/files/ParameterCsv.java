package org.isotherm.damage.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Field;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.RegionFit;
import org.isotherm.damage.standard.Cells;
import org.isotherm.data.DataFiles;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** The Lab's 12-column file of regional parameters, and our file of diagnostics beside it. */
public final class ParameterCsv {
    private static final List<Field> FIELDS = List.of(Field.values());
    private static final List<String> HEADER = Stream.concat(
                    Stream.of("region"), FIELDS.stream().map(Field::column))
            .toList();
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");

    private ParameterCsv() {}

    public static void write(Emulator emulator, OutputStream out) throws IOException {
        writeBlocks(out, String.join(",", HEADER), emulator.names(), emulator.quantileCount(), (text, region, q) -> {
            Curve curve = emulator.regions().get(region).curves().get(q);
            for (Field field : FIELDS) {
                LabNumbers.append(text.append(','), field.of(curve));
            }
        });
    }

    public static void writeDiagnostics(Fit fit, OutputStream out) throws IOException {
        List<String> names =
                fit.regions().stream().map(region -> region.curves().name()).toList();
        writeBlocks(out, "region,q,n,delta,bound,beta_free", names, fit.world().size(), (text, region, q) -> {
            RegionFit.Detail detail = fit.regions().get(region).details().get(q);
            text.append(',')
                    .append(q + 1)
                    .append(',')
                    .append(fit.regions().get(region).rows())
                    .append(',');
            LabNumbers.append(text, detail.intercept());
            LabNumbers.append(text.append(detail.bound() ? ",1," : ",0,"), detail.freeBeta());
        });
    }

    private interface Line {
        void append(StringBuilder text, int region, int quantile);
    }

    private static void writeBlocks(OutputStream out, String header, List<String> names, int quantiles, Line line)
            throws IOException {
        List<String> cells = names.stream().map(ParameterCsv::cell).toList();
        StringBuilder text = new StringBuilder(header).append('\n');
        for (int q = 0; q < quantiles; q++) {
            for (int region = 0; region < cells.size(); region++) {
                line.append(text.append(cells.get(region)), region, q);
                text.append('\n');
            }
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        }
    }

    private static String cell(String name) {
        String text = guarded(name);
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** A code such as -99 is no formula, and other programs must find it as it is. */
    private static String guarded(String name) {
        return Double.isNaN(Numbers.parse(name)) ? CsvExport.inert(name) : name;
    }

    /** Columns are found by name and rows may come in any order. The file is read as any dataset is. */
    public static List<RegionCurves> read(Path file, Progress progress) {
        TableSource source = DataFiles.open(
                file, ReadOptions.builder().textColumns(List.of("region")).build(), progress.silent());
        List<String> absent =
                HEADER.stream().filter(name -> source.find(name).isEmpty()).toList();
        if (!absent.isEmpty()) {
            throw new InputException(file + " lacks these columns of regional parameters: " + Names.list(absent) + ".")
                    .withSubject(Subject.ofFile(file));
        }
        Map<String, List<Curve>> curves = new HashMap<>();
        source.scan(HEADER, progress, batch -> {
            try {
                add(batch, curves);
            } catch (InputException e) {
                throw new InputException(file + ": " + e.getMessage(), e).withSubject(Subject.ofFile(file));
            }
        });
        return curves.entrySet().stream()
                .map(entry -> new RegionCurves(
                        entry.getKey(),
                        entry.getValue().stream()
                                .sorted(Comparator.comparingDouble(Curve::gamma))
                                .toList(),
                        0))
                .toList();
    }

    private static void add(Table batch, Map<String, List<Curve>> curves) {
        TextColumn regions = Cells.labels(batch, "region");
        List<double[]> columns = FIELDS.stream()
                .map(field -> Cells.numbers(batch, field.column()))
                .toList();
        for (int row = 0; row < batch.rowCount(); row++) {
            if (regions.isMissing(row)) {
                throw new InputException("A row has no region.");
            }
            int place = row;
            curves.computeIfAbsent(regions.text(row), _ -> new ArrayList<>())
                    .add(curve(
                            regions.text(row),
                            columns.stream()
                                    .mapToDouble(column -> column[place])
                                    .toArray()));
        }
    }

    private static Curve curve(String region, double[] v) {
        Curve curve = new Curve(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10]);
        if (Double.isNaN(curve.gamma())) {
            throw new InputException("A row of '" + region + "' has no gamma.");
        }
        if (curve.sigma11() < 0 || curve.sigma22() < 0) {
            throw new InputException("'" + region + "' has a negative sigma11 or sigma22, which are variances.");
        }
        if (Math.abs(curve.rho()) > 1) {
            throw new InputException("'" + region + "' has a rho beyond -1 to 1, although it is a correlation.");
        }
        return curve;
    }
}
