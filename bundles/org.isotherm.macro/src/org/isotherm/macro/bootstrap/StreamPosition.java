package org.isotherm.macro.bootstrap;

import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;

/** A place in the random stream of a key, so that one bootstrap can go on where another stopped. */
public record StreamPosition(int key, long used) {
    public static StreamPosition start(int key) {
        return new StreamPosition(key, 0);
    }

    RandomStream open(Progress progress) {
        RandomStream stream = RandomStream.of(key);
        for (long skipped = 0; skipped < used; skipped++) {
            if (skipped % 65_536 == 0) {
                progress.checkCancelled();
            }
            stream.uniform();
        }
        return stream;
    }

    StreamPosition after(long uniforms) {
        return new StreamPosition(key, used + uniforms);
    }
}
