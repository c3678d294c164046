package org.isotherm.regional.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isotherm.model.Setting;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.steps.model.Adjustment;
import org.isotherm.regional.steps.model.Weight;
import org.isotherm.results.Result;

/** The regions and parameters that the forms of the game offer. */
final class RegionChoices {
    private static final Set<String> REGIONS = Set.of("region", "regions", "members", "warmingRegion");

    private RegionChoices() {}

    static Optional<List<String>> of(
            String calibration, Setting setting, Function<String, Optional<Result>> results, List<String> listed) {
        String name = setting.parameter().name();
        if (setting.owner() instanceof Adjustment && name.equals("parameter")) {
            return Optional.of(
                    GameParameter.all().stream().map(GameParameter::key).toList());
        }
        if (!REGIONS.contains(name) && !(setting.owner() instanceof Weight && name.equals("name"))) {
            return Optional.empty();
        }
        return Optional.of(Stream.concat(
                        listed.stream(),
                        Optional.ofNullable(calibration)
                                .flatMap(results)
                                .flatMap(result -> result.value(Calibration.class))
                                .stream()
                                .flatMap(known -> known.names().stream()))
                .distinct()
                .toList());
    }
}
