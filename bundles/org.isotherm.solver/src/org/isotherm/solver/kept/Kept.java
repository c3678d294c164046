package org.isotherm.solver.kept;

import java.util.List;

/**
 * Marks a result that was read back. It has no attachments.
 *
 * @param names those of its step and of all upstream, when it ran
 * @param fileNames the attachments that it had
 */
public record Kept(List<String> names, List<String> fileNames) {}
