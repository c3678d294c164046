package org.isotherm.damage.steps;

import java.util.stream.IntStream;
import org.isotherm.damage.Description;
import org.isotherm.data.Countries;

/** The words on the emulator's charts. */
final class Labels {
    private Labels() {}

    /** Returns the name of a country for its alpha-3 code, and any other {@code region} unchanged. */
    static String formatRegion(String region) {
        return Countries.findName(region).orElse(region);
    }

    static String warming(Description about) {
        return about.baseline().isEmpty() ? "Warming, °C" : "Warming, °C above " + about.baseline();
    }

    /** A region's figure name. Its place in the list keeps it unique when two names clean up to the same text. */
    static String figure(String kind, int place, String region) {
        String word = region.replaceAll("[^A-Za-z0-9_.-]+", "-");
        return kind + "-" + (place + 1) + "-" + word.substring(0, Math.min(40, word.length()));
    }

    /** Evenly spaced temperatures for a curve, which reach to zero. */
    static double[] warmingGrid(double coldest, double warmest) {
        double from = Math.min(0, coldest);
        return IntStream.rangeClosed(0, 40)
                .mapToDouble(i -> from + (Math.max(0, warmest) - from) * i / 40)
                .toArray();
    }
}
