package org.labelcut.bench.micro;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.TimeUnit;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The searches that local search and the checks repeat. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SearchBenchmark extends Workload {
    private final CompactNetwork network = network();
    private final int[] cut = cutOf(network);
    private final ResidualView view = new ResidualView(network);
    private final PathFinder paths = new PathFinder(network);
    private final CutMinimizer minimizer = new CutMinimizer(network, view, Pacer.unlimited());
    private int turn;

    /** With each label of a cut spared in turn. */
    @Benchmark
    public IntArrayList findPath() {
        turn = (turn + 1) % cut.length;
        view.removeOnly(cut);
        view.restore(cut[turn]);
        if (!paths.isConnected(view)) {
            throw new IllegalStateException("the cut has a needless label");
        }
        return paths.path();
    }

    @Benchmark
    public boolean confirmCut() {
        view.removeOnly(cut);
        return paths.isConnected(view);
    }

    @Benchmark
    public int[] minimizeCut() {
        return minimizer.minimize(cut);
    }
}
