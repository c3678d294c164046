package org.isotherm.damage.standard;

import org.isotherm.numerics.Progress;

/** A standard table, split so that each region lies whole in one shard. This is all that a fit asks of its engine. */
public interface Shards {
    Layout layout();

    /** One pass: sums each shard by itself, and merges the results in an order that never varies. */
    <S extends Sums<S>> S sum(Sums.Factory<S> factory, Progress progress);
}
