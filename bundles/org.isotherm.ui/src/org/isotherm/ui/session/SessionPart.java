package org.isotherm.ui.session;

import java.util.Optional;

/** An editor of an open study. */
public interface SessionPart {
    /** In place of a path: the search field. */
    String SEARCH = "?";

    /** Empty if its file could not be opened. */
    Optional<StudySession> session();

    /** Puts the focus on the field with this path, if it has one. */
    void reveal(String path);
}
