package dev.intermission.breaks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/** How full the heap is, as shares of the most that it may hold. */
interface Heap {
    /** That of the fullest pool of long-lived objects, garbage included. It is cheap to ask. */
    double occupied();

    /** That of the whole heap after a collection. */
    double live();

    final class OfThisProcess implements Heap {
        /** Only the pools of long-lived objects have thresholds. */
        private static final List<MemoryPoolMXBean> OLD = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .toList();

        @Override
        public double occupied() {
            return OLD.stream()
                    .map(MemoryPoolMXBean::getUsage)
                    .filter(pool -> pool.getMax() > 0)
                    .mapToDouble(pool -> (double) pool.getUsed() / pool.getMax())
                    .max()
                    .orElse(0);
        }

        @Override
        public double live() {
            System.gc();
            Runtime runtime = Runtime.getRuntime();
            return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
        }
    }
}
