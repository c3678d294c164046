package org.isotherm.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The median time of some work, its check value, and the memory that one call allocates on the calling thread. */
record Timing(double seconds, double check, long allocatedBytes) {
    private static final double WARM_UP_SECONDS = 2;
    /** Slow work gets up to three times as long, to be called this often. */
    private static final int WARM_UP_CALLS = 6;

    /** Warms the work up for the compiler, then times it as the peers do: 3 to 51 calls, as many as fill a second. */
    static Timing of(DoubleSupplier work) {
        long start = System.nanoTime();
        double check = work.getAsDouble();
        for (int calls = 1; secondsSince(start) < (calls < WARM_UP_CALLS ? 3 : 1) * WARM_UP_SECONDS; calls++) {
            work.getAsDouble();
        }
        ThreadMXBean memory = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long allocated = memory.getCurrentThreadAllocatedBytes();
        List<Double> times = new ArrayList<>();
        for (double total = 0; times.size() < 3 || total < 1 && times.size() < 51; total += times.getLast()) {
            start = System.nanoTime();
            double repeated = work.getAsDouble();
            times.add(secondsSince(start));
            if (repeated != check) {
                throw new IllegalStateException("The work gave " + check + " and then " + repeated + ".");
            }
        }
        Collections.sort(times);
        return new Timing(
                (times.get(times.size() / 2) + times.get((times.size() - 1) / 2)) / 2,
                check,
                (memory.getCurrentThreadAllocatedBytes() - allocated) / times.size());
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
