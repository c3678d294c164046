package org.isotherm.valuation.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.OrderedFold;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.tables.RegionIndex;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;

/**
 * Works out a social cost by the method of the US EPA (2023). Each draw has random streams of its own, and sums are
 * taken in a fixed order, so the threads change no digit.
 */
public final class Valuation {
    /** Only the first draws keep their yearly damages, so that memory grows by a few numbers a draw. */
    public static final int SAMPLED_DRAWS = 2000;

    private static final int DRAWS_PER_TASK = 50;

    private final PulseResponse response;
    private final EconomicScenario economy;
    private final List<DamageModel> damages;
    private final CostSettings settings;
    private final List<DamageModel.Exposure> exposures;
    private final double[][] output;
    private final int years;
    private final int emitted;
    private final int draws;

    /** The region whose dollar is the unit under equity weights; empty for the world's. */
    private final Optional<Integer> reference;

    /** By rule and then by draw. Each task writes only its own draws. */
    private final double[][] utilities;

    private final double[][] marginalUtilities;

    private Valuation(
            PulseResponse response, EconomicScenario economy, List<DamageModel> damages, CostSettings settings) {
        int year = response.pulse().year();
        Checks checks = new Checks()
                .that(!damages.isEmpty(), "A cost needs at least one damage.")
                .that(
                        year <= settings.lastYear(),
                        "emissionYear",
                        "The year of emission, " + year + ", lies after the last year, " + settings.lastYear() + ".");
        damages.forEach(damage -> checks.that(
                year <= damage.lastYear(),
                "emissionYear",
                "The year of emission, " + year + ", lies after the last year of the damage '" + damage.label() + "', "
                        + damage.lastYear() + "."));
        checks.orThrow();
        this.response = response;
        this.economy = economy;
        this.damages = damages;
        this.settings = settings;
        exposures = damages.stream().map(damage -> damage.on(economy)).toList();
        output = economy.output();
        years = settings.lastYear() - EconomicScenario.FIRST_YEAR + 1;
        emitted = year - EconomicScenario.FIRST_YEAR;
        draws = settings.draws() == 0 ? response.members().size() : settings.draws();
        reference = settings.equity()
                .filter(name -> !name.equalsIgnoreCase(Economies.WORLD))
                .map(name -> {
                    RegionIndex regions = new RegionIndex(economy.regions(), "the economy");
                    return regions.find(name)
                            .orElseThrow(() -> new InputException("The equity weights name '" + name
                                            + "', which is neither World nor a region of the economy. "
                                            + regions.suggest(name))
                                    .withSubject(Subject.ofParameter("equity")));
                });
        utilities = new double[settings.rules().size()][draws];
        marginalUtilities = new double[settings.rules().size()][draws];
    }

    public static Cost of(
            PulseResponse response,
            EconomicScenario economy,
            List<DamageModel> damages,
            CostSettings settings,
            Workers workers,
            Progress progress) {
        // Where all regions lose one share, the draws need only the world, and the parts by region follow from output.
        boolean alike = settings.equity().isEmpty() && damages.stream().allMatch(DamageModel::isUniform);
        Valuation valuation =
                new Valuation(response, alike ? economy.merged(Economies.WORLD) : economy, damages, settings);
        Tally tally = valuation.run(workers, progress);
        return valuation.cost(tally, alike ? tally.sharedByOutput(economy) : tally.parts, alike);
    }

    private Tally run(Workers workers, Progress progress) {
        Tally all = new Tally(damages.size(), output.length, years);
        Queue<DrawnDamages> idle = new ConcurrentLinkedQueue<>();
        OrderedFold.run(
                workers,
                (draws + DRAWS_PER_TASK - 1) / DRAWS_PER_TASK,
                4,
                task -> {
                    Tally tally = new Tally(damages.size(), output.length, years);
                    DrawnDamages drawn = Objects.requireNonNullElseGet(
                            idle.poll(),
                            () -> new DrawnDamages(economy, output, response.pulse(), damages.size(), years));
                    for (int draw = task * DRAWS_PER_TASK;
                            draw < Math.min(draws, (task + 1) * DRAWS_PER_TASK);
                            draw++) {
                        progress.checkCancelled();
                        simulate(draw, drawn, tally);
                        discount(draw, drawn, tally);
                    }
                    idle.add(drawn);
                    return tally;
                },
                all::add,
                progress);
        return all;
    }

    private Cost cost(Tally all, double[][] parts, boolean isUniform) {
        boolean[][] hasData = new boolean[parts.length][parts[0].length];
        for (int damage = 0; damage < parts.length; damage++) {
            for (int region = 0; region < parts[damage].length; region++) {
                hasData[damage][region] = isUniform || exposures.get(damage).hasData(region);
            }
        }
        List<CostDistribution> byRule = IntStream.range(0, utilities.length)
                .mapToObj(rule -> new CostDistribution(utilities[rule], marginalUtilities[rule]))
                .toList();
        double toDollars = 1 / Arrays.stream(marginalUtilities[0]).sum();
        return new Cost(
                byRule,
                Stream.of(parts).map(part -> Vectors.scaled(part, toDollars)).toArray(double[][]::new),
                hasData,
                Vectors.scaled(Vectors.sum(all.byYear), toDollars),
                Vectors.scaled(all.marginalDamages, 1.0 / draws),
                List.copyOf(all.sampledDamages),
                all.floored,
                warnings(all.floored));
    }

    private Optional<RandomStream> stream(int number, int draw) {
        return settings.draws() == 0 ? Optional.empty() : Optional.of(RandomStream.of(settings.key() + number, draw));
    }

    private void simulate(int draw, DrawnDamages drawn, Tally tally) {
        PulseResponse.Member member =
                response.members().get(draw % response.members().size());
        double growth = economy.growthSpread()
                * stream(0, draw).map(RandomStream::normal).orElse(0.0);
        double[] incomeFactors = new double[EconomicScenario.YEARS];
        Arrays.setAll(incomeFactors, t -> Math.exp(growth * t));
        drawn.start(incomeFactors);
        for (int place = 0; place < damages.size(); place++) {
            DamageModel damage = damages.get(place);
            DamageModel.Losses losses =
                    exposures.get(place).in(new DamageModel.Draw(stream(place + 1, draw), incomeFactors));
            Warming without = member.without().above(damage.baseline());
            drawn.add(
                            place,
                            shares(damage, losses, without),
                            shares(damage, losses, member.with().above(damage.baseline())))
                    .ifPresent(year -> {
                        throw new InputException("The damage '" + damage.label() + "' is undefined or infinite in "
                                        + year + " in member " + member.name() + ", at "
                                        + Numbers.rounded(without.at(year), 4)
                                        + " °C above " + damage.baseline().label() + ".")
                                .withSubject(Subject.ofParameter("damages"));
                    });
        }
        tally.floored += drawn.finish() ? 1 : 0;
        Vectors.addScaled(tally.marginalDamages, 1, drawn.worldMarginal);
        if (draw < SAMPLED_DRAWS) {
            tally.sampledDamages.add(drawn.worldMarginal.clone());
        }
    }

    private double[][] shares(DamageModel damage, DamageModel.Losses losses, Warming warming) {
        double[][] shares = losses.shares(warming);
        if (shares.length != output.length || Stream.of(shares).anyMatch(row -> row.length != EconomicScenario.YEARS)) {
            throw new IllegalStateException("The damage '" + damage.label()
                    + "' must give a share for each region and each year from 2020 to 2300.");
        }
        return shares;
    }

    private void discount(int draw, DrawnDamages drawn, Tally tally) {
        double atEmission = reference.map(drawn::consumption).orElse(drawn.worldConsumption)[emitted];
        for (int place = 0; place < utilities.length; place++) {
            Discounting rule = settings.rules().get(place);
            marginalUtilities[place][draw] = rule.marginalUtility(atEmission);
            double[] common = rule.weights(drawn.worldConsumption, emitted);
            if (place > 0 && settings.equity().isEmpty()) {
                utilities[place][draw] = Vectors.dot(common, drawn.worldMarginal);
                continue;
            }
            for (int region = 0; region < output.length; region++) {
                double[] weights =
                        settings.equity().isPresent() ? rule.weights(drawn.consumption(region), emitted) : common;
                for (int damage = 0; damage < damages.size(); damage++) {
                    double part = Vectors.dot(weights, drawn.marginal[damage][region]);
                    utilities[place][draw] += part;
                    if (place == 0) {
                        tally.parts[damage][region] += part;
                        addProducts(tally.byYear[damage], weights, drawn.marginal[damage][region]);
                    }
                }
            }
        }
    }

    private static void addProducts(double[] sums, double[] a, double[] b) {
        for (int t = 0; t < sums.length; t++) {
            sums[t] += a[t] * b[t];
        }
    }

    private List<Diagnostic> warnings(int floored) {
        List<Diagnostic> warnings = new ArrayList<>();
        if (damages.size() > 1) {
            damages.stream()
                    .filter(DamageModel::isTotal)
                    .forEach(damage -> warnings.add(Diagnostic.of(
                                    "valuation.double-counting",
                                    "'" + damage.label()
                                            + "' stands for all damages, so adding another counts some of them twice.")
                            .withSubject(Subject.ofParameter("damages"))));
        }
        if (floored > 0) {
            warnings.add(
                    Diagnostic.of(
                            "valuation.consumption-floor",
                            "In " + floored + " of " + draws
                                    + " draws, damages leave some region only the floor of 1 % of its income. The cost then depends on that floor."));
        }
        for (int place = 0; place < damages.size(); place++) {
            Baseline baseline = damages.get(place).baseline();
            DoubleSummaryStatistics valued = response.members().stream()
                    .limit(draws)
                    .flatMapToDouble(member ->
                            Arrays.stream(member.without().above(baseline).valuedYears(), emitted, years))
                    .summaryStatistics();
            warnings.addAll(exposures.get(place).listDiagnostics(valued.getMin(), valued.getMax()));
        }
        return warnings.stream().distinct().toList();
    }
}
