package org.isotherm.ui.editors.form;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** Offers names for the word that is being typed in a field. */
final class Completion {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\w]*");

    private static final Pattern ENDED = Pattern.compile("[\\d)\\]`] *\\z");

    private final char opening;
    private final char closing;
    private final Pattern lastWord;

    /** A name with spaces or signs stands between these two characters. */
    Completion(char opening, char closing) {
        this.opening = opening;
        this.closing = closing;
        // Closed quotes are passed over, since both characters may be the same.
        lastWord = Pattern.compile(
                "\\%1$c[^\\%2$c]*\\%2$c|(\\%1$c[^\\%2$c]*|%3$s)?\\z".formatted(opening, closing, PLAIN));
    }

    void attach(Text field, Supplier<List<String>> names, List<String> keywords) {
        ContentProposalAdapter adapter = new ContentProposalAdapter(
                field,
                new TextContentAdapter(),
                (text, caret) -> proposals(
                        lastWord(text, caret),
                        ENDED.matcher(text.substring(0, caret)).find(),
                        Stream.concat(names.get().stream().map(this::quoted), keywords.stream())
                                .toList()),
                KeyStroke.getInstance(SWT.CTRL, ' '),
                ("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_" + opening).toCharArray());
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        adapter.addContentProposalListener(proposal -> {
            int caret = field.getCaretPosition();
            field.setSelection(caret - lastWord(field.getText(), caret).length(), caret);
            field.insert(proposal.getContent());
        });
        field.setData(ContentProposalAdapter.class.getName(), adapter);
    }

    private String quoted(String name) {
        return PLAIN.matcher(name).matches() ? name : opening + name + closing;
    }

    private String lastWord(String text, int caret) {
        return lastWord.matcher(text.substring(0, caret))
                .results()
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    /** Nothing is offered after a whole name, a number or a bracket, so that Enter there does not pick an offer. */
    private IContentProposal[] proposals(String word, boolean ended, List<String> offers) {
        return offers.stream()
                .filter(offer -> !(word.isEmpty() ? ended : offers.contains(word))
                        && bare(offer).startsWith(bare(word)))
                .map(ContentProposal::new)
                .toArray(IContentProposal[]::new);
    }

    private String bare(String word) {
        return word.replace(String.valueOf(opening), "").toLowerCase(Locale.ROOT);
    }
}
