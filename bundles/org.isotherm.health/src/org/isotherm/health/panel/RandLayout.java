package org.isotherm.health.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** Reads the waves within these years from the RAND HRS Longitudinal File, which has one row for each person. */
public record RandLayout(int firstYear, int lastYear) {
    private static final String ID = "HHIDPN";
    private static final String BIRTH_YEAR = "RABYEAR";
    private static final int MOST_WAVES = 40;
    private static final int INTERVIEWED = 1;
    private static final int NO_INTERVIEW = 4;
    private static final int DIED = 5;

    private record Wave(int year, String status, String health, List<String> conditions) {
        static Wave numbered(int number) {
            String prefix = "R" + number;
            return new Wave(
                    1990 + 2 * number,
                    prefix + "IWSTAT",
                    prefix + "SHLT",
                    Stream.of("HIBPE", "LUNGE", "HEARTE", "STROKE")
                            .map(prefix::concat)
                            .toList());
        }
    }

    public HealthPanel read(TableSource source, YearlyTemperature temperatures, Progress progress) {
        List<Wave> waves = IntStream.rangeClosed(1, MOST_WAVES)
                .mapToObj(Wave::numbered)
                .filter(wave -> wave.year >= firstYear
                        && wave.year <= lastYear
                        && source.find(wave.status).isPresent())
                .toList();
        if (waves.isEmpty()) {
            throw new InputException(
                            "The data have no interview status, such as R6IWSTAT, for any wave in the years asked for. Check the years, and that this is the RAND HRS Longitudinal File.")
                    .withSubject(Subject.ofParameter("data"));
        }
        List<String> names = new ArrayList<>(List.of(ID, BIRTH_YEAR));
        for (Wave wave : waves) {
            names.addAll(List.of(wave.status, wave.health));
            names.addAll(wave.conditions);
        }
        Table table = source.load(names, progress);
        PanelBuilder panel = new PanelBuilder();
        for (int row = 0; row < table.rowCount(); row++) {
            progress.checkCancelled();
            String place = "Row " + (row + 1);
            String person = table.get(ID).text(row);
            if (person.isEmpty()) {
                throw new InputException(place + " has no " + ID + ".").withSubject(Subject.ofParameter("data"));
            }
            for (Wave wave : waves) {
                double status = table.numbers(wave.status)[row];
                if (status == INTERVIEWED || status == NO_INTERVIEW || status == DIED) {
                    panel.add(
                            new Observation(
                                    person,
                                    wave.year,
                                    wave.year - table.numbers(BIRTH_YEAR)[row],
                                    status != DIED,
                                    table.numbers(wave.health)[row],
                                    PanelBuilder.countConditions(table, wave.conditions, row),
                                    temperatures.in(wave.year)),
                            () -> place);
                } else {
                    panel.drop(
                            status == 0
                                    ? "not in the sample"
                                    : status == 6 ? "died before the last wave" : "left the study, or status unknown");
                }
            }
        }
        return panel.build();
    }
}
