package org.isotherm.damage.steps;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.projection.IncomeTable;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.steps.model.DamageProjection;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** Reads the table of incomes of a projection, and checks that it covers the emulator's regions and the years. */
final class ProjectionIncomes {
    private static final String REGION = "region";
    /** The number of years at the end of a projection for which an input may be held constant. */
    private static final int MAX_UNCOVERED_YEARS = 10;

    private final DamageProjection step;
    private final StepContext context;
    private final TableSource source;
    private final List<String> regions;

    ProjectionIncomes(DamageProjection step, Emulator emulator, StepContext context) {
        this.step = step;
        this.context = context;
        source = context.input(step.getIncomes(), TableSource.class);
        regions = emulator.regions().stream()
                .filter(RegionCurves::isKnown)
                .map(RegionCurves::name)
                .toList();
    }

    /** Rejects a projection whose headline year lies long after the last year of one of its inputs. */
    static void checkLastYear(DamageProjection step, String input, double lastCoveredYear) {
        if (step.getLastYear() > lastCoveredYear + MAX_UNCOVERED_YEARS) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    "lastYear",
                    "lastYear is " + step.getLastYear() + ", but '" + input + "' ends in "
                            + Numbers.exact(lastCoveredYear) + " and would be held constant from then on.",
                    QuickFix.set("lastYear", (int) lastCoveredYear));
        }
    }

    IncomeTable readTable(Result.Builder result) {
        Optional<IncomeTable> regionalTable =
                step.getRegion() == null ? readByDefaultRegion(result) : Optional.of(scanIncomes(step.getRegion()));
        IncomeTable table = regionalTable.orElseGet(this::readSharedPath);
        if (table.averages()) {
            result.note(
                    "The incomes have several rows for a region and year, which are averaged. Filter the table to follow one scenario.");
        }
        if (table.droppedRows() > 0) {
            result.note(table.droppedRows()
                    + " rows of the incomes lack a region, a year, a positive income or a weight, and are left out.");
        }
        checkCoverage(table, result);
        return table;
    }

    private IncomeTable scanIncomes(String regionColumn) {
        return new IncomeTable(
                ImpactChecks.attachIncomeCheck(step, source, step.getIncome(), step.isIncomeIsLog()),
                new IncomeTable.Columns(
                        regionColumn,
                        EmulatorSettings.or(step.getYear(), "year"),
                        step.getIncome(),
                        EmulatorSettings.text(step.getWeight()),
                        step.isIncomeIsLog()),
                context.progress().part(0, 0.2));
    }

    /** Empty unless the incomes have the emulator's column of regions, with at least one of its regions. */
    private Optional<IncomeTable> readByDefaultRegion(Result.Builder result) {
        String column = context.result(step.getEmulator())
                .value(Impacts.class)
                .map(impacts -> impacts.columns().region())
                .orElse(REGION);
        Optional<IncomeTable> table = source.find(column)
                .map(_ -> scanIncomes(column))
                .filter(incomes -> regions.stream()
                        .anyMatch(region -> incomes.summariseYears(region).getCount() > 0));
        table.ifPresent(_ -> result.note("Incomes are matched to regions by column '" + column + "'."));
        return table;
    }

    private IncomeTable readSharedPath() {
        IncomeTable table = scanIncomes("");
        if (table.averages() && !Plausibility.isConfirmed(step, REGION)) {
            String message = "'" + step.getIncomes()
                    + "' has several rows for a year, so every region would get their mean income. Set region to its column of regions.";
            findRegionColumn()
                    .ifPresentOrElse(
                            column -> Plausibility.rejectUnlessConfirmed(
                                    step, REGION, message, QuickFix.set(REGION, column)),
                            () -> Plausibility.rejectUnlessConfirmed(step, REGION, message));
        }
        return table;
    }

    /** Returns the first text column that contains one of the emulator's regions. */
    private Optional<String> findRegionColumn() {
        Set<String> regionNames = new HashSet<>(regions);
        Set<String> matches = new LinkedHashSet<>();
        source.scan(
                source.names(),
                context.progress().silent(),
                batch -> batch.content().forEach(column -> {
                    if (column instanceof TextColumn text
                            && text.dictionary().stream().anyMatch(regionNames::contains)) {
                        matches.add(text.name());
                    }
                }));
        return matches.stream().findFirst();
    }

    private void checkCoverage(IncomeTable table, Result.Builder result) {
        List<String> missingRegions = regions.stream()
                .filter(region -> table.summariseYears(region).getCount() == 0)
                .toList();
        // Projector rejects incomes that match no region at all.
        if (!missingRegions.isEmpty() && missingRegions.size() < regions.size()) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    "incomes",
                    "'" + step.getIncomes() + "' has no income for " + missingRegions.size() + " of " + regions.size()
                            + " regions, which the total would omit: " + Names.list(missingRegions) + ".");
        }
        // An income for a single year is a constant by intent.
        regions.stream()
                .map(table::summariseYears)
                .filter(years -> years.getCount() > 1)
                .mapToDouble(DoubleSummaryStatistics::getMax)
                .max()
                .ifPresent(year -> checkLastYear(step, step.getIncomes(), year));
        List<String> extendedRegions = regions.stream()
                .filter(region -> table.fallsShortOf(region, step.getFirstYear(), step.getLastYear()))
                .toList();
        if (!extendedRegions.isEmpty()) {
            result.warning(Diagnostic.of(
                            "damage.uncovered-incomes",
                            "Incomes that do not cover all the years are held flat beyond their own, for "
                                    + Names.list(extendedRegions) + ".")
                    .withSubject(Subject.ofInput(step.getIncomes())));
        }
    }
}
