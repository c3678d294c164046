package org.isotherm.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;

/**
 * The headings that group the steps of a long study. A heading is a comment that starts with "#", and holds for the
 * steps up to the next one. Being a comment, it changes no result.
 */
public final class Headings {
    private static final Pattern HEADING = Pattern.compile("\\s*#(?: +(.*?))?\\s*");

    private Headings() {}

    /** The heading over each step, in the order of the study; empty text for none. */
    public static Map<Step, String> of(Study study) {
        Map<Step, String> headings = new LinkedHashMap<>();
        String current = "";
        for (Step step : study.getSteps()) {
            for (String comment : step.getComments()) {
                Matcher heading = HEADING.matcher(comment);
                current = heading.matches() ? Objects.toString(heading.group(1), "") : current;
            }
            headings.put(step, current);
        }
        return headings;
    }

    /** Rewrites the comments of the study's steps so that each stands under its heading, with no undo. */
    public static void apply(Study study, Function<Step, String> headings) {
        String current = "";
        for (Step step : study.getSteps()) {
            // XML allows no two hyphens in a comment.
            String own = headings.apply(step).strip().replaceAll("\\s+", " ").replaceAll("--+", "–");
            List<String> comments = new ArrayList<>(step.getComments());
            comments.removeIf(HEADING.asMatchPredicate());
            if (!own.equals(current)) {
                comments.addFirst((" # " + own).stripTrailing() + " ");
            }
            if (!comments.equals(step.getComments())) {
                step.getComments().clear();
                step.getComments().addAll(comments);
            }
            current = own;
        }
    }
}
