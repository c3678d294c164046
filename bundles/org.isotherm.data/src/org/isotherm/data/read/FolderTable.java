package org.isotherm.data.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/**
 * The like files in a folder, one after another in the order of their names. Subfolders named {@code key=value}, as
 * Spark writes them, give a column each. Only the first file is opened before a scan.
 */
public final class FolderTable extends FileTable {
    private static final int DEPTH = 4;
    private static final Pattern DATA = Pattern.compile("(?i).*\\.(csv|tsv|txt|gz|xlsx|parquet|dta)");
    /** Text with one file for each country or station, which often only the file's name tells. */
    private static final Pattern BY_PLACE = Pattern.compile("(?i).*\\.(per|dat|tab|asc|xls)");

    private static final Pattern NETCDF = Pattern.compile("(?i).*\\.nc4?");

    private static final String FILE_COLUMN = "file";
    private static final Pattern IGNORED = Pattern.compile("(?i)[._~].*|(readme|licen[cs]e)\\b.*");

    private final Path folder;
    private final List<Path> files;
    private final Opener opener;
    private final DataFile first;
    private final ReadOptions options;
    private final List<String> partitionKeys;
    private final boolean namesFiles;
    private final Map<Path, DataFile> opened = new ConcurrentHashMap<>();

    /** Opens one file. */
    @FunctionalInterface
    public interface Opener {
        DataFile open(Path file, ReadOptions options, Progress progress);
    }

    private FolderTable(
            Path folder, List<Path> files, ReadOptions options, Opener opener, boolean small, Progress progress) {
        super(folder.toString());
        this.folder = folder;
        this.files = files;
        this.opener = opener;
        first = opener.open(files.getFirst(), options, progress);
        opened.put(files.getFirst(), first);
        // Dates are left to be detected, since a column that is fixed as text keeps its spelling.
        List<String> dates = first.detected().stream()
                .filter(each -> each.setting().equals("dates"))
                .map(Finding::value)
                .toList();
        this.options = options.withTypes(first.columns().stream()
                .filter(column -> !dates.contains(column.name()))
                .toList());
        first.columns().forEach(column -> addColumn(column.name(), column.type()));
        namesFiles = BY_PLACE.matcher(files.getFirst().toString()).matches();
        partitionKeys = partitions(files.getFirst()).keySet().stream()
                .filter(key -> first.find(key).isEmpty())
                .toList();
        for (String key : partitionKeys) {
            // As in a column, a code stays text where a number would lose its zeros.
            boolean numeric = options.textColumns().stream().noneMatch(key::equalsIgnoreCase)
                    && files.stream()
                            .map(file -> partition(file, key))
                            .allMatch(value -> value.isEmpty()
                                    || !Double.isNaN(Numbers.parse(value)) && !value.matches("0\\d{2,}"));
            addColumn(key, numeric ? ColumnType.NUMBER : ColumnType.TEXT);
        }
        found(
                "files",
                Names.list(files.stream()
                        .map(file -> folder.relativize(file).toString())
                        .toList()),
                false);
        first.detected().forEach(each -> found(each.setting(), each.value(), each.isSet()));
        first.decisions().forEach(this::decided);
        first.getCaveats().forEach(this::addCaveat);
        if (namesFiles && partitionKeys.contains(FILE_COLUMN)) {
            decided(new Decision(
                    "Folder",
                    "the column file holds each file's name",
                    "such files name their place only there or in a title"));
        }
        files.stream()
                .limit(small ? files.size() : 1)
                .flatMap(file ->
                        opened.computeIfAbsent(file, _ -> openLike(file, progress.silent())).warnings().stream())
                .distinct()
                .forEach(this::warn);
    }

    public static DataFile open(Path folder, ReadOptions options, Opener opener, boolean small, Progress progress) {
        List<Path> files = files(folder);
        if (files.isEmpty()) {
            throw new InputException(
                    "The folder " + folder + " holds no text tables, workbooks, Parquet, Stata or NetCDF files.");
        }
        List<String> kinds = files.stream()
                .map(file -> file.getFileName()
                        .toString()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("\\.gz$", "")
                        .replaceAll(".*\\.", ""))
                .distinct()
                .toList();
        if (kinds.size() > 1) {
            throw new InputException("The folder " + folder + " holds files of several kinds (" + Names.list(kinds)
                    + "). Name one file, or keep only like files in it.");
        }
        return new FolderTable(folder, files, options, opener, small, progress);
    }

    /** The data files in a folder, without hidden ones and the markers that Spark leaves. */
    public static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> visible = all.filter(Files::isRegularFile)
                    .filter(file -> StreamSupport.stream(folder.relativize(file).spliterator(), false)
                            .noneMatch(part -> IGNORED.matcher(part.toString()).matches()))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
            return Stream.of(DATA, BY_PLACE, NETCDF)
                    .map(kind -> visible.stream()
                            .filter(file ->
                                    kind.matcher(file.getFileName().toString()).matches())
                            .toList())
                    .filter(files -> !files.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        } catch (IOException e) {
            throw InputException.ofFile("read", folder, e);
        } catch (UncheckedIOException e) {
            throw InputException.ofFile("read", folder, e.getCause());
        }
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> keys = names.stream()
                .map(name -> column(name).name())
                .filter(partitionKeys::contains)
                .distinct()
                .toList();
        List<String> stored = names.stream()
                .filter(name -> !keys.contains(column(name).name()))
                .distinct()
                .toList();
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            DataFile part = opened.computeIfAbsent(file, _ -> openLike(file, progress.silent()));
            part.scan(
                    stored.isEmpty() ? first.names().subList(0, 1) : stored,
                    progress.part((double) i / files.size(), (i + 1.0) / files.size()),
                    batch -> {
                        Table whole = batch;
                        for (String key : keys) {
                            whole = whole.with(
                                    constant(key, partition(file, key)).take(new int[batch.rowCount()]));
                        }
                        consumer.accept(whole.select(names));
                    });
        }
    }

    @Override
    public String description(String column) {
        return partitionKeys.contains(column) ? "" : first.description(column);
    }

    @Override
    public Map<String, String> valueLabels(String column) {
        return partitionKeys.contains(column) ? Map.of() : first.valueLabels(column);
    }

    @Override
    public String locateRow(long rowIndex, Progress progress) {
        long remaining = rowIndex;
        for (Path file : files) {
            DataFile part = opened.computeIfAbsent(file, _ -> openLike(file, progress));
            long rowCount = part.countRows(progress);
            if (remaining < rowCount) {
                return part.locateRow(remaining, progress) + " of " + folder.relativize(file);
            }
            remaining -= rowCount;
        }
        return super.locateRow(rowIndex, progress);
    }

    private Column constant(String key, String value) {
        return column(key).type() == ColumnType.NUMBER
                ? new NumberColumn(key, new double[] {Numbers.parse(value)})
                : TextColumn.of(key, List.of(value));
    }

    private DataFile openLike(Path file, Progress progress) {
        DataFile part = opener.open(file, options, progress);
        for (ColumnInfo column : first.columns()) {
            if (part.find(column.name())
                    .filter(same -> same.type() == column.type())
                    .isEmpty()) {
                throw unlike(
                        file,
                        "has no " + column.type().name().toLowerCase(Locale.ROOT) + " column '" + column.name() + "'");
            }
        }
        if (part.columns().size() != first.columns().size()) {
            throw unlike(file, "has more columns");
        }
        return part;
    }

    private InputException unlike(Path file, String difference) {
        return new InputException(file + " " + difference + ", unlike " + files.getFirst()
                + ". The files of a folder must have the same columns.");
    }

    private String partition(Path file, String key) {
        String value = partitions(file).get(key);
        if (value == null) {
            throw unlike(file, "is in no folder " + key + "=...");
        }
        try {
            return value.equals("__HIVE_DEFAULT_PARTITION__")
                    ? ""
                    : URLDecoder.decode(value.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException _) {
            return value;
        }
    }

    private Map<String, String> partitions(Path file) {
        Map<String, String> values = new LinkedHashMap<>();
        Path relative = folder.relativize(file);
        for (int i = 0; i < relative.getNameCount() - 1; i++) {
            String[] pair = relative.getName(i).toString().split("=", 2);
            if (pair.length == 2) {
                values.put(pair[0], pair[1]);
            }
        }
        if (namesFiles) {
            values.putIfAbsent(FILE_COLUMN, file.getFileName().toString().replace("%", "%25"));
        }
        return values;
    }
}
