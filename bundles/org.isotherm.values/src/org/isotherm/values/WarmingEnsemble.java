package org.isotherm.values;

import java.util.function.IntFunction;

/**
 * The members of a climate ensemble. A step that provides their median as a {@link WarmingPath} provides this too.
 *
 * @param members returns the global warming of the member with an index from 0 to {@code memberCount - 1}
 */
public record WarmingEnsemble(int memberCount, IntFunction<WarmingPath> members) {}
