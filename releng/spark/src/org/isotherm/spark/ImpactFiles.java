package org.isotherm.spark;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.isotherm.damage.standard.Cells;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;

/** Reads files of impacts through Spark, as the batches that the kernel takes. */
final class ImpactFiles {
    /** What the files are. */
    enum Format {
        CSV,
        PARQUET
    }

    private final SparkSession spark;
    private final String source;
    private final List<Path> files = new ArrayList<>();
    private boolean partitioned;

    /** The source is a file, a folder or a glob. */
    ImpactFiles(SparkSession spark, String source) throws IOException {
        this.spark = spark;
        this.source = source;
        Path pattern = new Path(source);
        FileSystem system = pattern.getFileSystem(spark.sparkContext().hadoopConfiguration());
        FileStatus[] matches = system.globStatus(pattern);
        if (matches != null) {
            list(system, matches);
        }
        if (files.isEmpty()) {
            throw new InputException("There are no data at " + source + ". Check the path.");
        }
    }

    /** Like Spark, it passes over hidden files and markers. */
    private void list(FileSystem system, FileStatus[] entries) throws IOException {
        for (FileStatus entry : entries) {
            if (entry.getPath().getName().matches("[._].*")) {
                continue;
            }
            if (entry.isDirectory()) {
                FileStatus[] inside = system.listStatus(entry.getPath());
                partitioned |= Stream.of(inside)
                        .anyMatch(each ->
                                each.isDirectory() && each.getPath().getName().contains("="));
                list(system, inside);
            } else if (entry.getLen() > 0) {
                files.add(entry.getPath());
            }
        }
    }

    /** The format that is stated, or else that of the files' names. */
    Format format(String stated) {
        return Stream.concat(Stream.of("." + stated), files.stream().map(Path::getName))
                .flatMap(name -> Stream.of(Format.values())
                        .filter(known -> name.toUpperCase(Locale.ROOT).contains("." + known)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Cannot tell the format of " + source + ". Give --format csv or --format parquet."));
    }

    Dataset<Row> rows(Format format) {
        // Spark reads either subfolders named key=value or all others, and is silent about those that it leaves out.
        Dataset<Row> rows = (format == Format.PARQUET ? spark.read().format("parquet") : csvReader())
                .option("recursiveFileLookup", !partitioned)
                .load(source);
        Set<Path> read =
                Stream.of(rows.inputFiles()).map(URI::create).map(Path::new).collect(Collectors.toSet());
        for (Path file : files) {
            if (!read.contains(file)) {
                throw new InputException(
                        "Spark would leave out " + file + ". Put all files in subfolders named key=value, or none.");
            }
        }
        return rows;
    }

    JavaRDD<Table> batches(Dataset<Row> rows, ImpactColumns columns) {
        Table header = new Table(
                Stream.of(rows.schema().fields()).map(ImpactFiles::emptyColumn).toList());
        List<Boolean> numeric = new ArrayList<>();
        List<org.apache.spark.sql.Column> selected = new ArrayList<>();
        for (String name : columns.all()) {
            ColumnInfo found = header.column(name);
            numeric.add(found.type() == ColumnType.NUMBER || columns.numeric().contains(name));
            selected.add(functions
                    .col("`" + found.name().replace("`", "``") + "`")
                    .cast(found.type() == ColumnType.NUMBER ? "double" : "string"));
        }
        List<String> names = columns.all();
        return rows.select(selected.toArray(org.apache.spark.sql.Column[]::new))
                .javaRDD()
                .mapPartitions(part -> new Batches(part, names, numeric));
    }

    /** Every cell is read as text, so that the kernel decides what is a number. A malformed line stops the job. */
    private DataFrameReader csvReader() {
        spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
        return spark.read()
                .format("csv")
                .option("header", true)
                .option("enforceSchema", false)
                .option("escape", "\"")
                .option("mode", "FAILFAST")
                .option("ignoreLeadingWhiteSpace", true)
                .option("ignoreTrailingWhiteSpace", true);
    }

    private static Column emptyColumn(StructField field) {
        return field.dataType() instanceof NumericType
                ? new NumberColumn(field.name(), new double[0])
                : TextColumn.of(field.name(), List.of());
    }

    private record Batches(Iterator<Row> rows, List<String> names, List<Boolean> numeric) implements Iterator<Table> {
        @Override
        public boolean hasNext() {
            return rows.hasNext();
        }

        @Override
        public Table next() {
            List<Row> batch = new ArrayList<>();
            while (rows.hasNext() && batch.size() < TableSource.BATCH_ROWS) {
                batch.add(rows.next());
            }
            return new Table(IntStream.range(0, names.size())
                    .mapToObj(index -> column(batch, index))
                    .toList());
        }

        private Column column(List<Row> batch, int index) {
            String name = names.get(index);
            Stream<Object> cells = batch.stream().map(row -> row.isNullAt(index) ? "" : row.get(index));
            return numeric.get(index)
                    ? new NumberColumn(
                            name,
                            cells.mapToDouble(cell ->
                                            cell instanceof Double number ? number : Cells.number((String) cell, name))
                                    .toArray())
                    : TextColumn.of(name, cells.map(String.class::cast).toList());
        }
    }
}
