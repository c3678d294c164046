package org.isotherm.data;

import java.util.List;

/**
 * What one of the reader's rules made of a file, and why.
 *
 * @param rule its name in the manual, such as "Title lines"
 */
public record Decision(String rule, String outcome, String reason) {
    public static Table table(List<Decision> decisions) {
        TableBuilder table = new TableBuilder("rule", "decided", "because");
        decisions.forEach(each -> table.row(each.rule, each.outcome, each.reason));
        return table.build();
    }

    /** As a sentence. */
    public String text() {
        return rule + ": " + outcome + ", since " + reason + ".";
    }
}
