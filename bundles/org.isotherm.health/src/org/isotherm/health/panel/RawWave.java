package org.isotherm.health.panel;

import java.util.List;
import java.util.Optional;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Checks;

/**
 * The raw HRS files of one wave.
 *
 * @param health the core section C, such as H18C_R
 * @param preload the core section PR, with birth years
 * @param exit the exit interviews' section PR: the deaths
 */
public record RawWave(
        int year, Optional<TableSource> health, Optional<TableSource> preload, Optional<TableSource> exit) {
    public static final int FIRST_YEAR = 2002;
    public static final int LAST_YEAR = 2022;
    private static final String CORE_LETTERS = "HJKLMNOPQRS";
    private static final List<String> EXIT_BIRTH_YEARS = List.of(
            "SZ068_R",
            "TZ068_R",
            "UZ068_R",
            "VZ068_R",
            "WX067_R",
            "XX067_R",
            "YX067_R",
            "ZX067_R",
            "XQX067_R",
            "XRX067_R",
            "XSX067_R");

    public RawWave {
        new Checks()
                .that(
                        year >= FIRST_YEAR && year <= LAST_YEAR && year % 2 == 0,
                        "A raw HRS wave must be an even year from " + FIRST_YEAR + " to " + LAST_YEAR + ", but is "
                                + year + ".")
                .orThrow();
    }

    /** A core variable's name in this wave. */
    String core(String variable) {
        return CORE_LETTERS.charAt((year - FIRST_YEAR) / 2) + variable;
    }

    String exitBirthYear() {
        return EXIT_BIRTH_YEARS.get((year - FIRST_YEAR) / 2);
    }
}
