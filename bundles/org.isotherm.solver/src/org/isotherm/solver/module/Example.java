package org.isotherm.solver.module;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;

/**
 * A study that ships with a module: the resources {@code examples/NAME/NAME.study} and its data files, beside the class
 * {@code owner}. A data file that is named {@code EXAMPLE/FILE} is borrowed from that example, of any module.
 *
 * @param lenders the example that holds each borrowed file, which the catalog fills in
 */
public record Example(
        String name, String summary, Class<?> owner, List<String> dataFiles, Map<String, Example> lenders) {
    /** How commands tell an example from a file. */
    public static final String PREFIX = "example:";

    public Example(String name, String summary, Class<?> owner, List<String> dataFiles) {
        this(name, summary, owner, dataFiles, Map.of());
    }

    /** With its borrowed files found among these examples, or empty if a lender is absent. */
    public Optional<Example> among(List<Example> all) {
        List<String> files = new ArrayList<>();
        Map<String, Example> found = new HashMap<>(lenders);
        for (String file : dataFiles) {
            String[] parts = file.split("/", 2);
            Optional<Example> lender =
                    all.stream().filter(other -> other.name.equals(parts[0])).findFirst();
            if (parts.length > 1 && lender.isEmpty()) {
                return Optional.empty();
            }
            files.add(parts[parts.length - 1]);
            lender.filter(_ -> parts.length > 1).ifPresent(other -> found.put(parts[1], other));
        }
        return Optional.of(new Example(name, summary, owner, List.copyOf(files), Map.copyOf(found)));
    }

    /** Copies the study and its data into a folder, and returns the study's path. It overwrites nothing. */
    public Path copyTo(Path folder) {
        List<String> files =
                Stream.concat(dataFiles.stream(), Stream.of(name + ".study")).toList();
        for (String file : files) {
            if (Files.exists(folder.resolve(file))) {
                throw new InputException(folder.resolve(file) + " already exists. Choose another folder.");
            }
        }
        try {
            Files.createDirectories(folder);
            for (String file : files) {
                Example holder = lenders.getOrDefault(file, this);
                try (InputStream in = holder.owner.getResourceAsStream("examples/" + holder.name + "/" + file)) {
                    Files.copy(Objects.requireNonNull(in, file), folder.resolve(file));
                }
            }
        } catch (IOException e) {
            throw InputException.ofFile("write to", folder, e);
        }
        return folder.resolve(name + ".study");
    }
}
