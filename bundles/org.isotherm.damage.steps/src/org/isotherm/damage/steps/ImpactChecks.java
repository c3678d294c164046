package org.isotherm.damage.steps;

import org.isotherm.damage.Interval;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.steps.model.ImportedEstimation;
import org.isotherm.data.TableSource;
import org.isotherm.data.TemperatureUnit;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.Result;

/** Rejects columns of impacts and incomes that are on another scale than the step's parameters state. */
final class ImpactChecks {
    private static final double MAX_ABSOLUTE_WARMING = 20;
    /** A column that exceeds this in every region, year and scenario contains levels, in °C. */
    private static final double MIN_LEVEL = 6;
    /** The logarithms of about $50 and $1,200,000. */
    private static final Interval LOG_INCOMES = new Interval(4, 14);

    private static final double MAX_LOG_INCOME = 40;

    private ImpactChecks() {}

    /** Returns the impacts with their warming in °C. */
    static Impacts convertImpacts(TableSource source, ImpactColumns columns) {
        return new Impacts(CelsiusAnomalySource.convertIfDeclared(source, columns.temperature()), columns);
    }

    static void addConversionNote(TableSource source, ImpactColumns columns, Result.Builder result) {
        TemperatureUnit unit = CelsiusAnomalySource.getDeclaredUnit(source, columns.temperature());
        if (unit != TemperatureUnit.CELSIUS) {
            result.note("Column '" + columns.temperature() + "' is converted from " + unit.getSymbol()
                    + " to °C. A program that reads the dataset's file needs the same conversion.");
        }
    }

    /** Returns impacts whose scan fails if their warming or income is implausible. */
    static Impacts attachChecks(Step step, Impacts impacts) {
        ImpactColumns columns = impacts.columns();
        columns.averagedGrowthModel(impacts.source().names())
                .ifPresent(column -> rejectWithFix(
                        step,
                        column,
                        "Collapsing averages over '" + column
                                + "', the Lab's column of growth models, whose incomes identify γ. List it under keptColumns, or under workbench.collapse_keep in a YAML file.",
                        QuickFix.append("keptColumns", column)));
        TableSource source = new RangeCheckedSource(
                impacts.source(), columns.temperature(), range -> checkWarming(step, columns.temperature(), range));
        return new Impacts(attachIncomeCheck(step, source, columns.income(), columns.incomeIsLog()), columns);
    }

    static TableSource attachIncomeCheck(Step step, TableSource source, String column, boolean incomeIsLog) {
        return new RangeCheckedSource(source, column, range -> {
            if (incomeIsLog && range.highest() > MAX_LOG_INCOME) {
                rejectWithFix(
                        step,
                        column,
                        describeRange(column, range)
                                + ", which is too large for logarithms of income. Turn incomeIsLog off.",
                        QuickFix.set("incomeIsLog", false));
            } else if (!incomeIsLog && LOG_INCOMES.contains(range.lowest()) && LOG_INCOMES.contains(range.highest())) {
                rejectWithFix(
                        step,
                        column,
                        describeRange(column, range) + ", as logarithms of income do. Turn incomeIsLog on.",
                        QuickFix.set("incomeIsLog", true));
            }
        });
    }

    private static void checkWarming(Step step, String column, Interval range) {
        if (Math.max(range.highest(), -range.lowest()) > MAX_ABSOLUTE_WARMING || range.lowest() > MIN_LEVEL) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    column,
                    describeRange(column, range)
                            + ", so it is not warming in °C. Subtract the baseline from a level, or divide hundredths of a degree by 100, in a derived column. Declare °F in the dataset's units.");
        }
    }

    /** An imported estimation has these parameters in its YAML file, which a quick fix cannot edit. */
    private static void rejectWithFix(Step step, String column, String message, QuickFix fix) {
        if (step instanceof ImportedEstimation) {
            Plausibility.rejectUnlessConfirmed(
                    step, column, message + " This step reads that setting from its YAML file.");
        } else {
            Plausibility.rejectUnlessConfirmed(step, column, message, fix);
        }
    }

    private static String describeRange(String column, Interval range) {
        return "Column '" + column + "' ranges from " + Numbers.rounded(range.lowest(), 3) + " to "
                + Numbers.rounded(range.highest(), 3);
    }
}
