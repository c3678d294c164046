package org.isotherm.data.stata;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Stata's counts of days, months and so on since 1960 into ISO text. Years (%ty) are numbers already. */
final class StataDates {
    private static final Pattern FORMAT = Pattern.compile("%-?(?:t([cCdwmqh])|d).*");
    private static final LocalDateTime EPOCH = LocalDateTime.of(1960, 1, 1, 0, 0);
    /** The year and month that began after each leap second, which %tC counts. */
    private static final int[] LEAPS = {
        197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507, 198801,
        199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    private StataDates() {}

    /** The conversion for a display format, if it is one of dates. It throws for a value that is no date. */
    static Optional<DoubleFunction<String>> of(String format) {
        Matcher matcher = FORMAT.matcher(format);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        char unit = matcher.group(1) == null ? 'd' : matcher.group(1).charAt(0);
        return Optional.of(value -> text(unit, (long) Math.floor(value)));
    }

    private static String text(char unit, long count) {
        return switch (unit) {
            case 'c' -> time(EPOCH.plus(Duration.ofMillis(count)));
            case 'C' -> time(withoutLeaps(EPOCH.plus(Duration.ofMillis(count))));
            case 'm' -> YearMonth.from(EPOCH).plusMonths(count).toString();
            case 'q' -> period(count, 4, "-Q");
            case 'h' -> period(count, 2, "-H");
            case 'w' -> period(count, 52, "-W");
            default -> EPOCH.toLocalDate().plusDays(count).toString();
        };
    }

    private static String period(long count, int perYear, String mark) {
        int number = Math.floorMod(count, perYear) + 1;
        // Two digits, so that weeks sort.
        return (1960 + Math.floorDiv(count, perYear)) + mark + (perYear > 9 && number < 10 ? "0" : "") + number;
    }

    private static String time(LocalDateTime time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
    }

    private static LocalDateTime withoutLeaps(LocalDateTime counted) {
        LocalDateTime time = counted;
        for (int leap : LEAPS) {
            time = time.minusSeconds(time.isBefore(LocalDateTime.of(leap / 100, leap % 100, 1, 0, 0)) ? 0 : 1);
        }
        return time;
    }
}
