package org.isotherm.damage.standard;

import java.io.Serializable;

/** What one pass gathers from regions. The sums of separate regions merge, across threads or across machines. */
public interface Sums<S extends Sums<S>> extends Serializable {
    void add(RegionRows region);

    /** Adds sums over other regions. Only the sums must be serialised, not the fields that {@link #add} uses. */
    void merge(S other);

    /** Makes empty sums, wherever a shard lies. */
    @FunctionalInterface
    interface Factory<S> extends Serializable {
        S empty();
    }
}
