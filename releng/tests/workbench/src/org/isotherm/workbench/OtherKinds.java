package org.isotherm.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.isotherm.ui.session.Sessions;

/**
 * A study with the kinds of step that no example runs without the authors' data, on the examples' files and made ones.
 */
final class OtherKinds {
    private OtherKinds() {}

    static Path writeTo(Path folder) throws IOException {
        List.of("quickstart", "damage", "health-panel")
                .forEach(example -> Sessions.catalog().example(example).copyTo(folder));
        Random random = new Random(1);
        Files.writeString(
                folder.resolve("days.csv"),
                LocalDate.of(1990, 1, 1)
                        .datesUntil(LocalDate.of(2000, 1, 1))
                        .map(day -> day + "," + random.nextInt(400) / 10.0 + "\n")
                        .collect(Collectors.joining("", "date,heat\n", "")));
        Files.writeString(folder.resolve("config.yaml"), """
                data:
                  columns: {region: region, year: year, y: impact, temperature: temperature_anomaly,
                            income: gdppc, weight: pop}
                """);
        Files.writeString(folder.resolve("parameters.csv"), """
                region,gamma,alpha,beta,sigma11,sigma12,sigma22,rho,zeta,eta,rsqr1,rsqr2
                BRA,-0.3,1,0.1,0,0,0,0.5,0.1,0.1,0.9,0.5
                IND,-0.3,2,0.2,0,0,0,0.4,0.2,0.2,0.8,0.6
                """);
        Path study = folder.resolve("other-kinds.study");
        try (InputStream in = OtherKinds.class.getResourceAsStream("other-kinds.study")) {
            Files.copy(in, study);
        }
        return study;
    }
}
