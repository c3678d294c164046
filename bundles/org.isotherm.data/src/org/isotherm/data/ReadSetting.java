package org.isotherm.data;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;

/** The settings of {@link ReadOptions} as users type them, under the names of a dataset's parameters. */
public enum ReadSetting {
    FORMAT(
            "KIND",
            "text, xlsx, parquet or stata.",
            (options, text) -> options.format(choice(text, FileFormat.values()))),
    ENCODING("NAME", "Such as UTF-8 or windows-1252.", ReadOptions.Builder::encoding),
    SEPARATOR("CHAR", "One character, or comma, semicolon, tab or space.", ReadOptions.Builder::separator),
    DECIMAL(
            "MARK",
            "point or comma.",
            (options, text) -> options.decimal(choice(text, ReadOptions.DecimalMark.values()))),
    DATE_ORDER(
            "ORDER",
            "day-first or month-first.",
            (options, text) -> options.dateOrder(choice(text, ReadOptions.DateOrder.values()))),
    CENTURY_START(
            "YEAR",
            "The earliest year that two digits may mean.",
            (options, text) -> options.centuryStart(whole(text))),
    SHEET("NAME", "The sheet of a workbook, or the table in a zip archive.", ReadOptions.Builder::sheet),
    TABLE("N", "Which of several stacked tables.", (options, text) -> options.table(whole(text))),
    HEADER_LINE(
            "N",
            "The line with the column names; 0 if there is none.",
            (options, text) -> options.headerLine(whole(text))),
    FIRST_LINE("N", "The first line of data.", (options, text) -> options.firstLine(whole(text))),
    LAST_LINE("N", "The last line of data.", (options, text) -> options.lastLine(whole(text))),
    PAD_SHORT_ROWS("Take the cells that a line lacks as empty.", ReadOptions.Builder::padShortRows),
    MISSING(
            "MARK",
            true,
            "A further code for a missing value, as in -999 or health=9; may be repeated.",
            ReadOptions.Builder::missing),
    TEXT_COLUMNS("NAME", true, "Read these as text.", ReadOptions.Builder::textColumns),
    NUMBER_COLUMNS("NAME", true, "Read these as numbers.", ReadOptions.Builder::numberColumns),
    VALUE_LABELS("Give Stata's labels in place of their codes.", ReadOptions.Builder::valueLabels),
    STORED_DATES("Keep Stata's dates as the numbers that it stores.", ReadOptions.Builder::storedDates);

    private final String placeholder;
    private final boolean isList;
    private final String help;
    private final BiConsumer<ReadOptions.Builder, List<String>> setter;

    ReadSetting(String placeholder, boolean isList, String help, BiConsumer<ReadOptions.Builder, List<String>> setter) {
        this.placeholder = placeholder;
        this.isList = isList;
        this.help = help;
        this.setter = setter;
    }

    ReadSetting(String placeholder, String help, BiConsumer<ReadOptions.Builder, String> setter) {
        this(placeholder, false, help, (options, texts) -> setter.accept(options, texts.getFirst()));
    }

    ReadSetting(String help, BiConsumer<ReadOptions.Builder, Boolean> setter) {
        this("", false, help, (options, texts) -> setter.accept(options, Boolean.valueOf(texts.getFirst())));
    }

    /** The options that these texts make. A setting with no text is left to be detected. */
    public static ReadOptions options(Function<ReadSetting, List<String>> texts) {
        ReadOptions.Builder options = ReadOptions.builder();
        for (ReadSetting setting : values()) {
            if (!texts.apply(setting).isEmpty()) {
                try {
                    setting.setter.accept(options, texts.apply(setting));
                } catch (InputException e) {
                    throw new InputException(setting.parameter() + ": " + e.getMessage(), e)
                            .withSubject(Subject.ofParameter(setting.parameter()));
                }
            }
        }
        return options.build();
    }

    /** Such as {@code headerLine}. */
    public String parameter() {
        return Pattern.compile("-(.)")
                .matcher(Finding.word(this))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** What stands for its value in help; empty for one that is on or off. */
    public String placeholder() {
        return placeholder;
    }

    public boolean isList() {
        return isList;
    }

    public String help() {
        return help;
    }

    private static <E extends Enum<E>> E choice(String typed, E[] choices) {
        List<String> words = Stream.of(choices).map(Finding::word).toList();
        if (!words.contains(typed) && !typed.equals("detect")) {
            throw new InputException("It cannot be '" + typed + "'. " + Names.suggest(typed, words));
        }
        return words.contains(typed) ? choices[words.indexOf(typed)] : null;
    }

    private static int whole(String typed) {
        double number = Numbers.parse(typed);
        if (number != (int) number) {
            throw new InputException("'" + typed + "' is not a whole number.");
        }
        return (int) number;
    }
}
