package org.isotherm.results.export;

import java.util.List;
import java.util.Optional;
import org.isotherm.data.Table;
import org.isotherm.results.QuantityTable;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;

/** What the report says of a study. Texts may be empty, but not null. */
public record Report(String title, String description, String credits, List<Section> sections) {
    /** How a step ended. */
    public enum Status {
        DONE,
        FAILED,
        CANCELLED,
        SKIPPED
    }

    /**
     * Why a step has no complete result.
     *
     * @param origin the step that caused it, which is upstream if an input is unavailable; empty if there is none
     * @param remark the explanation for readers; empty if the status is {@code DONE}
     */
    public record Completion(Status status, String origin, String remark) {
        public static final Completion DONE = new Completion(Status.DONE, "", "");
    }

    /**
     * One step.
     *
     * @param settings every parameter with its value and unit
     */
    public record Section(
            String name,
            String kind,
            String description,
            Completion completion,
            Optional<Result> result,
            Table settings) {}

    /** The rows of {@code summary.csv}. */
    public ResultTable summary() {
        return QuantityTable.create(
                "summary",
                sections.stream()
                        .flatMap(section -> section.result.stream()
                                .flatMap(result -> result.quantities().stream())
                                .map(quantity -> new QuantityTable.Row(section.name, quantity)))
                        .toList());
    }
}
