package org.isotherm.damage.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isotherm.damage.Description;
import org.isotherm.damage.DrawRules;
import org.isotherm.damage.Interval;
import org.isotherm.damage.fit.ElasticitySettings;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** The Lab's YAML configuration. What its format has no place for goes under the extra key {@code workbench}. */
public final class LabYaml {
    static final String OWN_KEY = "workbench";

    private LabYaml() {}

    /**
     * A configuration as it was read.
     *
     * @param source the data that it names, or empty, and {@code format} theirs
     * @param notices for the user
     */
    public record Imported(Configuration configuration, String source, String format, List<String> notices) {}

    /** The preset applies unless the file names another. */
    public static Imported read(Path file, Method.Preset preset) {
        try (InputStream in = Files.newInputStream(file)) {
            LoaderOptions options = new LoaderOptions();
            options.setAllowDuplicateKeys(false);
            return read(new Section("", new Yaml(new SafeConstructor(options)).load(in)), preset);
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        } catch (YAMLException | InputException e) {
            if (e.getCause() instanceof IOException unreadable) {
                throw InputException.ofFile("read", file, unreadable);
            }
            int line = e instanceof MarkedYAMLException syntax && syntax.getProblemMark() != null
                    ? syntax.getProblemMark().getLine() + 1
                    : 0;
            throw new InputException(file + ": " + e.getMessage(), e)
                    .withSubject(Subject.ofLine(file.toString(), line));
        }
    }

    private static Imported read(Section root, Method.Preset defaultPreset) {
        Section own = root.section(OWN_KEY);
        Section data = root.section("data");
        Method.Preset preset = own.choice("preset", defaultPreset);
        Configuration configuration = new Configuration(
                description(root, own),
                columns(data, own),
                settings(root.section("estimation"), own, preset.method()),
                drawRules(own, preset.drawRules()),
                data.text("source"),
                root.section("sector").others(List.of("name", "subsector", "units", "adaptation")));
        // Ignore the output section without a notice: the run decides where results go.
        root.section("output").others(List.of());
        String format = data.text("format");
        List<String> notices = new ArrayList<>();
        if (!root.unread().isEmpty()) {
            notices.add("These keys of the configuration are ignored: " + String.join(", ", root.unread()) + ".");
        }

        return new Imported(configuration, configuration.source(), format, List.copyOf(notices));
    }

    static Description description(Section root, Section own) {
        Section run = root.section("run");
        Section sector = root.section("sector");
        return new Description(
                run.text("name"),
                run.text("description"),
                sector.text("name"),
                sector.text("subsector"),
                sector.text("units"),
                sector.text("adaptation"),
                own.text("income_units"),
                own.text("baseline"));
    }

    static DrawRules drawRules(Section own, DrawRules defaults) {
        return new DrawRules(
                own.flag("scale_noise", defaults.scaleNoise()), own.flag("clip_draws", defaults.clipDraws()));
    }

    private static ImpactColumns columns(Section data, Section own) {
        Section names = data.section("columns");
        return new ImpactColumns(
                names.required("region"),
                names.required("year"),
                names.required("y"),
                names.required("temperature"),
                names.required("income"),
                names.text("weight"),
                names.text("sdev"),
                names.texts("scenario_columns"),
                data.flag("income_is_log", false),
                new ImpactColumns.Collapse(
                        data.flag("collapse_mc", false),
                        own.texts("collapse_keep"),
                        own.flag("collapse_sdev", false),
                        data.flag("collapse_mc", false) && !own.has("collapse_keep")));
    }

    private static FitSettings settings(Section estimation, Section own, Method preset) {
        Section gamma = estimation.section("gamma");
        Section regional = estimation.section("regional");
        ElasticitySettings usual = ElasticitySettings.DEFAULT;
        Double supplied = own.number("gamma");
        return new FitSettings(
                new Method(
                        own.choice("outcome", preset.outcome()),
                        own.choice("cluster", preset.cluster()),
                        own.flag("intercept", preset.intercept()),
                        own.choice("error_model", preset.errorModel())),
                new ElasticitySettings(
                        gamma.number("temperature_bins", usual.binWidth()),
                        gamma.flag("include_sign_in_fe", usual.splitsBySign()),
                        gamma.number("trim_percentile", usual.trim()),
                        own.flag("drop_singletons", usual.dropsSingletons()),
                        gamma.whole("n_quantiles", usual.quantileCount()),
                        supplied == null ? null : new ElasticitySettings.Supplied(supplied, own.number("gamma_se", 0))),
                regional.whole("min_observations", FitSettings.DEFAULT_FEWEST_ROWS),
                regional.number("ridge_lambda", FitSettings.DEFAULT_RIDGE),
                betaBounds(estimation.sections("constraints")));
    }

    /** Where several constraints limit the same side, the tightest holds. */
    static Interval betaBounds(List<Section> constraints) {
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        for (Section constraint : constraints) {
            if (!constraint.required("parameter").equals("beta")) {
                throw constraint.fault(
                        "parameter",
                        "beta. The Lab only clamps alpha, without refitting, so such a constraint is refused");
            }
            String type = constraint.required("type");
            constraint.required(type.equals("bounds") ? constraint.text("max").isEmpty() ? "min" : "max" : "value");
            switch (type) {
                case "min" -> lowest = Math.max(lowest, constraint.number("value"));
                case "max" -> highest = Math.min(highest, constraint.number("value"));
                case "bounds" -> {
                    lowest = Math.max(lowest, constraint.number("min", lowest));
                    highest = Math.min(highest, constraint.number("max", highest));
                }
                default -> throw constraint.fault("type", "min, max or bounds");
            }
        }
        return new Interval(lowest, highest);
    }

    /** Text that reads back as this configuration, whatever the preset, and has the keys that the Lab requires. */
    public static String text(Configuration configuration) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        return new Yaml(options).dump(tree(configuration));
    }

    static Map<String, Object> tree(Configuration configuration) {
        Description about = configuration.description();
        ImpactColumns columns = configuration.columns();
        FitSettings fit = configuration.fit();
        ElasticitySettings gamma = fit.elasticity();
        Map<String, Object> sector = Section.mapping(
                "name",
                about.sector(),
                "subsector",
                about.subsector(),
                "units",
                about.units(),
                "adaptation",
                about.adaptation());
        sector.putAll(configuration.sectorDetails());
        return Section.mapping(
                "run",
                Section.mapping("name", about.name(), "description", about.summary()),
                "sector",
                sector,
                "data",
                Section.mapping(
                        "source",
                        configuration.source(),
                        "columns",
                        names(columns),
                        "income_is_log",
                        columns.incomeIsLog(),
                        "collapse_mc",
                        columns.collapse().enabled()),
                "estimation",
                Section.mapping(
                        "gamma",
                                Section.mapping(
                                        "temperature_bins",
                                        gamma.binWidth(),
                                        "include_sign_in_fe",
                                        gamma.splitsBySign(),
                                        "n_quantiles",
                                        gamma.quantileCount(),
                                        "trim_percentile",
                                        gamma.trim()),
                        "regional", Section.mapping("min_observations", fit.fewestRows(), "ridge_lambda", fit.ridge()),
                        "constraints", constraints(fit.betaBounds())),
                "output",
                Section.mapping("results_dir", "results", "parameters_dir", "parameters"),
                OWN_KEY,
                own(configuration));
    }

    private static Map<String, Object> names(ImpactColumns columns) {
        Map<String, Object> names = Section.mapping(
                "region",
                columns.region(),
                "year",
                columns.year(),
                "y",
                columns.impact(),
                "temperature",
                columns.temperature(),
                "income",
                columns.income(),
                "weight",
                columns.weight(),
                "sdev",
                columns.sdev(),
                "scenario_columns",
                new ArrayList<>(columns.scenario()));
        names.values().removeIf(""::equals);
        return names;
    }

    static Map<String, Object> own(Configuration configuration) {
        Method method = configuration.fit().method();
        ElasticitySettings gamma = configuration.fit().elasticity();
        ImpactColumns.Collapse collapse = configuration.columns().collapse();
        Map<String, Object> own = Section.mapping(
                "outcome",
                Section.word(method.outcome()),
                "cluster",
                Section.word(method.cluster()),
                "intercept",
                method.intercept(),
                "error_model",
                Section.word(method.errorModel()),
                "drop_singletons",
                gamma.dropsSingletons(),
                "collapse_keep",
                new ArrayList<>(collapse.keep()),
                "collapse_sdev",
                collapse.keepsSpread(),
                "scale_noise",
                configuration.drawRules().scaleNoise(),
                "clip_draws",
                configuration.drawRules().clipDraws(),
                "income_units",
                configuration.description().incomeUnits(),
                "baseline",
                configuration.description().baseline());
        if (collapse.keepsGrowthModel()) {
            own.remove("collapse_keep");
        }
        if (gamma.supplied() != null) {
            own.putAll(Section.mapping(
                    "gamma",
                    gamma.supplied().gamma(),
                    "gamma_se",
                    gamma.supplied().standardError()));
        }
        return own;
    }

    static List<Object> constraints(Interval bounds) {
        List<Object> constraints = new ArrayList<>();
        if (Double.isFinite(bounds.lowest())) {
            constraints.add(Section.mapping("parameter", "beta", "type", "min", "value", bounds.lowest()));
        }
        if (Double.isFinite(bounds.highest())) {
            constraints.add(Section.mapping("parameter", "beta", "type", "max", "value", bounds.highest()));
        }
        return constraints;
    }
}
