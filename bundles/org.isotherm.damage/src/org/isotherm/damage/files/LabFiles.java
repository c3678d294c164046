package org.isotherm.damage.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isotherm.damage.DrawRules;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.fit.Fit;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** The files of an emulator, in the Lab's formats. One machine and Spark both write them through here. */
public final class LabFiles {
    public static final String PARAMETERS = "regional_parameters.csv";
    public static final String GLOBAL_RESULTS = "global_results.json";
    public static final String METADATA = "metadata.json";

    private LabFiles() {}

    /** The elasticity as a file of global results states it. */
    public record GlobalResults(double gamma, double standardError, Optional<Double> rSquared) {}

    /** Each file's name and content. */
    public static Map<String, AtomicFile.Content> of(Fit fit, Configuration configuration, Instant time) {
        Emulator emulator = fit.emulator(configuration.description(), configuration.drawRules());
        String prefix = configuration.description().filePrefix();
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(prefix + PARAMETERS, out -> ParameterCsv.write(emulator, out));
        files.put(prefix + GLOBAL_RESULTS, text(() -> LabJson.globalResults(fit)));
        files.put(prefix + METADATA, text(() -> LabJson.metadata(fit, emulator, configuration, time)));
        files.put(prefix + "diagnostics.csv", out -> ParameterCsv.writeDiagnostics(fit, out));
        files.put(prefix + "config.yaml", text(() -> LabYaml.text(configuration)));
        return files;
    }

    private static AtomicFile.Content text(Supplier<String> text) {
        return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
    }

    /** Without Isotherm's metadata, noise scales with income, beta is not clipped, and the fitted range is unknown. */
    public static Emulator read(Path parameters, Optional<Path> metadata, Progress progress) {
        List<RegionCurves> regions = ParameterCsv.read(parameters, progress);
        Emulator bare;
        try {
            bare = emulator(regions, new Section("", null));
        } catch (InputException e) {
            throw new InputException(parameters + ": " + e.getMessage(), e).withSubject(Subject.ofFile(parameters));
        }
        return metadata.map(file -> LabJson.read(file, root -> emulator(bare.regions(), root)))
                .orElse(bare);
    }

    private static Emulator emulator(List<RegionCurves> regions, Section root) {
        Section own = root.section(LabYaml.OWN_KEY);
        // The Lab's metadata gives no limits for a constraint of the type "bounds".
        List<Section> constraints = root.section("estimation").sections("constraints").stream()
                .filter(constraint -> constraint.text("parameter").equals("beta"))
                .filter(constraint -> (constraint.text("type").equals("bounds")
                                ? Stream.of("min", "max")
                                : Stream.of("value"))
                        .anyMatch(key -> constraint.number(key) != null))
                .toList();
        return new Emulator(
                regions,
                LabYaml.description(root, own),
                LabYaml.betaBounds(constraints),
                LabYaml.drawRules(own, new DrawRules(true, false)),
                Interval.ALL.with(own.number("temperature_min"), own.number("temperature_max")));
    }

    public static GlobalResults readGlobalResults(Path file) {
        return LabJson.read(file, root -> {
            root.required("gamma");
            root.required("gamma_se");
            return new GlobalResults(
                    root.number("gamma"), root.number("gamma_se"), Optional.ofNullable(root.number("r_squared")));
        });
    }
}
