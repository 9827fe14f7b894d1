package org.labelcut.exact.internal.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;
import org.labelcut.core.internal.search.VertexHeap;
import org.labelcut.exact.internal.simplex.LpState;

/** Makes cuts from LP solutions. For one thread. */
final class Rounding {
    private final SolverContext solve;
    private final CompactNetwork network;
    private final ResidualView view;
    private final PathFinder paths;
    private final CutMinimizer minimizer;
    private final VertexHeap order = new VertexHeap();
    private final IntArrayList cut = new IntArrayList();
    private final int[] heaviestFirst;
    private long sortingWork;

    Rounding(SolverContext solve, CompactNetwork network) {
        this.solve = solve;
        this.network = network;
        view = new ResidualView(network);
        Pacer pacer = new Pacer(solve::shouldStop);
        paths = new PathFinder(network, pacer);
        minimizer = new CutMinimizer(network, view, pacer);
        heaviestFirst = IntStream.range(0, network.labelCount()).toArray();
        network.sortHeaviestFirst(heaviestFirst, heaviestFirst.length);
    }

    long work() {
        return paths.work() + minimizer.work() + sortingWork;
    }

    /** Removes every label, then restores as many as possible in order of rising value, the heavier first on a tie. */
    void offerCutNear(LpState lp) {
        order.clear();
        for (int rank = 0; rank < heaviestFirst.length; rank++) {
            order.push(heaviestFirst[rank], lp.value(heaviestFirst[rank]) + 1e-4 * rank / heaviestFirst.length);
        }
        sortingWork += 16L * heaviestFirst.length;
        view.removeAll();
        minimizer.start();
        cut.clear();
        long weight = 0;
        while (!order.isEmpty()) {
            int label = order.pop();
            if (!minimizer.tryRestore(label)) {
                cut.add(label);
                weight += network.weight(label);
                if (weight >= solve.bestWeight() || solve.shouldStop()) {
                    return;
                }
            }
        }
        solve.offerCut(cut.toIntArray());
    }

    /** The distinct labels of a path that avoids the removed ones; or null, after offering those as a cut. */
    int @Nullable [] survivingPath(IntPredicate removed) {
        int[] labels = IntStream.range(0, network.labelCount()).filter(removed).toArray();
        view.removeOnly(labels);
        if (paths.isConnected(view)) {
            return paths.pathLabels();
        }
        if (network.weightOf(labels) < solve.bestWeight()) {
            solve.offerCut(labels);
        }
        return null;
    }
}
