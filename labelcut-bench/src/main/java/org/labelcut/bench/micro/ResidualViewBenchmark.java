package org.labelcut.bench.micro;

import java.util.concurrent.TimeUnit;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.ResidualView;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** What it costs to look at a network through a set of removed labels, and to change that set. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ResidualViewBenchmark extends Workload {
    private final CompactNetwork network = network();
    private final int[] cut = cutOf(network);
    private final ResidualView view = new ResidualView(network);

    @Setup
    public void removeCut() {
        view.removeOnly(cut);
    }

    /** The score is for one edge. */
    @Benchmark
    @OperationsPerInvocation(EDGES)
    public int testArc() {
        int present = 0;
        for (int arc = 0; arc < network.arcCount(); arc++) {
            present += view.isRemoved(network.label(arc)) ? 0 : 1;
        }
        return present;
    }

    @Benchmark
    public ResidualView loadCut() {
        view.removeOnly(cut);
        return view;
    }
}
