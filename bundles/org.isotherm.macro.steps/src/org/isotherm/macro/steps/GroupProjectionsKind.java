package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Countries;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.UnitGroups;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.steps.model.CountryGroup;
import org.isotherm.macro.steps.model.GroupProjections;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.model.Problems;
import org.isotherm.model.StepGraph;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.Gap;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Estimates a panel projection on each group's countries, with the scale of the whole panel's shock. */
final class GroupProjectionsKind implements StepKind<GroupProjections> {
    private static final int MOST_GROUPS = 300;
    private static final int MOST_FIGURES = 12;
    private static final ColumnSpec GROUP = ColumnSpec.ofKey("group", "Group");

    @Override
    public EClass type() {
        return MacroPackage.Literals.GROUP_PROJECTIONS;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(GroupResponses.class);
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                Presets.of("Nine world regions", "pwt-regions"),
                Presets.of("Cold, mild and hot countries", "pwt-climates"),
                Presets.of("Countries by income", "pwt-incomes"));
    }

    @Override
    public void check(GroupProjections step, Problems problems) {
        if (step.getColumn() == null
                && (step.getGroups().isEmpty()
                        || step.getGroups().stream().anyMatch(group -> group.getColumn() == null))) {
            problems.add(
                    step, MacroPackage.Literals.GROUP_PROJECTIONS__COLUMN, "Name the column that forms the groups.");
        }
        step.getGroups().stream()
                .filter(group -> isRange(group) && group.getValues() != null)
                .forEach(group -> problems.add(group, "Give either values or a range of the mean, not both."));
        if (step.getGroups().stream().noneMatch(GroupProjectionsKind::isRange)) {
            for (EAttribute year : List.of(
                    MacroPackage.Literals.GROUP_PROJECTIONS__FIRST_MEAN_YEAR,
                    MacroPackage.Literals.GROUP_PROJECTIONS__LAST_MEAN_YEAR)) {
                MacroSettings.rejectIfSet(step, year, "unless a group sets above or atMost", problems);
            }
        }
        if (!step.getGroups().isEmpty() && step.getGroups().stream().allMatch(group -> group.getColumn() != null)) {
            MacroSettings.rejectIfSet(
                    step,
                    MacroPackage.Literals.GROUP_PROJECTIONS__COLUMN,
                    "while every group names its own column",
                    problems);
        }
    }

    @Override
    public Optional<Gap> lacks(GroupProjections step, Class<?> value, StepGraph graph) {
        return graph.find(step.getProjection()).orElse(null) instanceof LocalProjection projection
                ? MacroSettings.notYearly(projection).map(reason -> new Gap(reason, Optional.empty()))
                : Optional.empty();
    }

    private static boolean isRange(CountryGroup group) {
        return group.getAbove() != null || group.getAtMost() != null;
    }

    @Override
    public Result run(GroupProjections step, StepContext context) {
        FittedProjection all = context.input(step.getProjection(), FittedProjection.class);
        new Checks()
                .that(
                        all.projection().panel().units().size() > 1 && !all.isSplit(),
                        "projection",
                        "Groups need a projection on a panel, with a shock that is not split and has no state.")
                .orThrow();
        Projection projection = all.setup()
                .load(
                        Stream.concat(
                                        Stream.of(step.getColumn()),
                                        step.getGroups().stream().map(CountryGroup::getColumn))
                                .filter(Objects::nonNull)
                                .toList(),
                        context.progress());
        Map<String, BitSet> groups = groups(step, projection.panel());
        Map<String, List<HorizonFit>> fits = new LinkedHashMap<>();
        Map<String, Table> coefficients = new LinkedHashMap<>();

        List<Diagnostic> warnings = new ArrayList<>();
        TableBuilder members = new TableBuilder("group", "count", "countries");
        groups.forEach((name, units) -> {
            context.progress().report((double) fits.size() / groups.size(), name);
            fits.put(name, MacroSettings.within("Group '" + name + "'", () -> {
                new Checks().that(!units.isEmpty(), "It has no countries.").orThrow();
                Projection group = projection.with(projection.panel().only(units::get));
                List<HorizonFit> groupFits = MacroSettings.runWithSettingsOf(
                        step.getProjection(),
                        () -> all.refit(
                                group, context.workers(), context.progress().silent()));
                new InferenceCheck(all.setup().step(), group)
                        .check(groupFits)
                        .forEach(warning -> warnings.add(MacroSettings.attributeToPart("Group", name, warning)));
                return groupFits;
            }));
            coefficients.put(
                    name,
                    CoefficientTables.of(
                            projection.with(projection.panel().only(units::get)), fits.get(name), context));
            members.row(
                    name,
                    units.cardinality(),
                    units.stream().mapToObj(projection.panel().units()::get).collect(Collectors.joining(", ")));
        });
        Result.Builder result = responses(all, fits);
        warnings.forEach(result::warning);
        ScaleFinding.findAll(context.result(step.getProjection())).forEach(result::value);
        return result.table(CoefficientTables.declareProjections(
                        Responses.stack("group", coefficients), all.scale(), all.mapTermLabels(), GROUP))
                .table(
                        "members",
                        "The countries of each group",
                        members.build(),
                        GROUP,
                        ColumnSpec.of("count", "Number of countries"),
                        ColumnSpec.of("countries", "Countries")
                                .withRowLabels(groups.values().stream()
                                        .map(units -> formatCountryNames(projection.panel(), units))
                                        .toList()))
                .note(projection.equation().describe())
                .note(ProjectionNotes.errors(all))
                .build();
    }

    private static String formatCountryNames(Panel panel, BitSet units) {
        return units.stream()
                .mapToObj(panel.units()::get)
                .map(code -> Countries.findName(code).orElse(code))
                .collect(Collectors.joining("; "));
    }

    private static Result.Builder responses(FittedProjection all, Map<String, List<HorizonFit>> fits) {
        Result.Builder result = Result.builder()
                .figure(
                        "response",
                        "Response by group",
                        Responses.chart(
                                all,
                                fits.keySet().stream()
                                        .map(name -> Responses.line(name, fits.get(name), 0))
                                        .toList()));
        warnOfWeakInstruments(result, fits);
        Map<String, Table> tables = new LinkedHashMap<>();
        Map<String, Response> responses = new LinkedHashMap<>();
        fits.forEach((name, each) -> {
            tables.put(name, Responses.table(each, 0, all.level()));
            responses.put(name, all.inLevels(each));
            if (fits.size() <= MOST_FIGURES) {
                result.figure(
                        "group-" + tables.size(),
                        "Response of group " + name,
                        Responses.chart(
                                all,
                                List.of(
                                        Responses.series(name, each, 0, all.level()),
                                        Responses.line("All countries", all.fits(), 0)
                                                .styled(Series.Style.DASHED))));
            }
        });
        if (fits.size() > MOST_FIGURES) {
            result.note("With more than " + MOST_FIGURES
                    + " groups, none has a figure of its own. The table has their bands.");
        }
        all.temperature()
                .filter(_ -> all.scale().isYearly())
                .ifPresent(temperature -> result.value(new GroupResponses(responses, temperature, Map.of())));
        return result.table(Responses.declareTable(
                "response",
                Responses.withBands("Response by group", all.level()),
                Responses.stack("group", tables),
                all.getAxes(),
                all.level(),
                GROUP));
    }

    private static void warnOfWeakInstruments(Result.Builder result, Map<String, List<HorizonFit>> fits) {
        fits.forEach((name, each) -> ProjectionNotes.weakness(each)
                .ifPresent(weak -> result.warning(MacroSettings.attributeToPart("Group", name, weak))));
    }

    private static Map<String, BitSet> groups(GroupProjections step, Panel panel) {
        Map<String, BitSet> groups = new LinkedHashMap<>();
        if (step.getGroups().isEmpty()) {
            List<String> values = UnitGroups.values(panel, step.getColumn());
            new Checks()
                    .between("The number of values in '" + step.getColumn() + "'", values.size(), 1, MOST_GROUPS)
                    .orThrow();
            values.forEach(value -> groups.put(value, UnitGroups.withValue(panel, step.getColumn(), List.of(value))));
        }
        for (CountryGroup group : step.getGroups()) {
            String column = Objects.requireNonNullElse(group.getColumn(), step.getColumn());
            groups.put(
                    group.getName(),
                    isRange(group)
                            ? UnitGroups.withMean(
                                    panel,
                                    column,
                                    panel.window(step.getFirstMeanYear(), step.getLastMeanYear()),
                                    Objects.requireNonNullElse(group.getAbove(), Double.NEGATIVE_INFINITY),
                                    Objects.requireNonNullElse(group.getAtMost(), Double.POSITIVE_INFINITY))
                            : UnitGroups.withValue(
                                    panel,
                                    column,
                                    group.getValues() == null
                                            ? List.of(group.getName())
                                            : MacroSettings.items(group.getValues(), ";")));
        }
        return groups;
    }
}
