package org.isotherm.data.steps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.model.Join;
import org.isotherm.data.transform.CountryCoding;
import org.isotherm.data.transform.JoinedSource;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.Result;

/** Maps a join's parameters to the kernel's settings, and resolves country codes that are not ISO's. */
record JoinBuilder(Step step, Join join, Result.Builder result, Progress progress) {
    JoinedSource.Settings buildSettings(TableSource left, TableSource right) {
        List<String> rightKeys = join.getWithKeys().isEmpty() ? join.getKeys() : join.getWithKeys();
        JoinedSource.Settings settings = new JoinedSource.Settings(
                join.getWith(),
                join.getKeys(),
                rightKeys,
                join.isDropUnmatched(),
                Optional.ofNullable(join.getCountryKey()));
        if (join.getCountryKey() == null) {
            return settings;
        }
        int index = IntStream.range(0, rightKeys.size())
                .filter(i -> join.getKeys().get(i).equalsIgnoreCase(join.getCountryKey()))
                .findFirst()
                .orElseThrow();
        String leftKey = join.getKeys().get(index);
        String rightKey = rightKeys.get(index);
        CountryCoding leftCoding = detectCoding(left, leftKey);
        CountryCoding rightCoding = detectCoding(right, rightKey);
        if (leftCoding.isAlpha2() && rightCoding.isAlpha2()) {
            if (isForeignPair(leftCoding, rightCoding) || isForeignPair(rightCoding, leftCoding)) {
                result.note("The codes in '" + leftKey + "' are not those of ISO 3166, here or in '" + join.getWith()
                        + "', so they are matched exactly as written.");
                return new JoinedSource.Settings(join.getWith(), join.getKeys(), rightKeys, join.isDropUnmatched());
            }
            rejectAmbiguousScheme(leftCoding, leftKey, rightCoding);
            rejectAmbiguousScheme(rightCoding, rightKey, leftCoding);
        }
        boolean isSameScheme = leftKey.equalsIgnoreCase(rightKey)
                && !(leftCoding.isAlpha2() || rightCoding.isAlpha2())
                && !(leftCoding instanceof CountryCoding.Standard || rightCoding instanceof CountryCoding.Standard)
                && !(leftCoding instanceof CountryCoding.Translated && rightCoding instanceof CountryCoding.Translated);
        // Numeric codes of one scheme match each other, whichever scheme that is.
        return isSameScheme
                ? settings
                : settings.withCountryNames(resolveNames(leftCoding, leftKey), resolveNames(rightCoding, rightKey));
    }

    /** Whether neither coding is ISO's, and {@code first} has no names by which to translate it. */
    private static boolean isForeignPair(CountryCoding first, CountryCoding second) {
        return first instanceof CountryCoding.Foreign && !(second instanceof CountryCoding.Unverified);
    }

    /** Rejects a non-ISO {@code coding} if the other table's codes may follow either that scheme or ISO's. */
    private void rejectAmbiguousScheme(CountryCoding coding, String key, CountryCoding otherCoding) {
        if (!(otherCoding instanceof CountryCoding.Unverified(var otherCodes, var _))) {
            return;
        }
        Optional<String> cause = switch (coding) {
            case CountryCoding.Foreign(var reason, var _) -> Optional.of(reason);
            case CountryCoding.Translated(var nameColumn, var namesByCode, var _)
            when namesByCode.keySet().containsAll(otherCodes) ->
                Optional.of("the column '" + nameColumn + "' names other countries");
            default -> Optional.empty();
        };
        cause.ifPresent(reason -> Plausibility.rejectUnlessConfirmed(
                step,
                key,
                FormulaChecks.describeForeignCodes(key, reason)
                        + " If both tables use the same codes, clear countryKey to match them exactly.",
                QuickFix.set("countryKey", "")));
    }

    private CountryCoding detectCoding(TableSource source, String key) {
        return Plausibility.isConfirmed(step, key)
                ? new CountryCoding.Standard()
                : CountryCoding.detect(source, key, progress);
    }

    private Map<String, String> resolveNames(CountryCoding coding, String key) {
        if (coding instanceof CountryCoding.Translated(var nameColumn, var namesByCode, var _)) {
            result.note("The codes in '" + key + "' are not those of ISO 3166, so countries are matched by the column '"
                    + nameColumn + "'.");
            return namesByCode;
        }
        if (coding instanceof CountryCoding.Foreign(var reason, var _)) {
            FormulaChecks.rejectForeignCodes(step, key, reason);
        } else if (coding instanceof CountryCoding.Unverified) {
            result.note((coding.isAlpha2() ? "The two-letter codes in '" : "The numbers in '") + key
                    + "' are read as ISO 3166 codes.");
        }
        return Map.of();
    }
}
