package org.labelcut.core.internal.cut;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.core.internal.search.ResidualView;

/** The two cuts that need no search: the labels next to the source, and those next to the target. */
public final class TerminalCuts {
    private TerminalCuts() {}

    public static void offer(SolverContext solve) {
        CompactNetwork network = CompactNetwork.of(solve.network());
        if (network.hasAndVertices()) {
            solve.offerCut(aroundWhatIsAlwaysReached(network));
            return;
        }
        solve.offerCut(around(network, network.forward(), network.source()));
        solve.offerCut(around(network, network.backward(), network.target()));
    }

    /** With AND vertices the unlabelled arcs alone may join the terminals, so the cut goes by what is really reached. */
    private static int[] aroundWhatIsAlwaysReached(CompactNetwork network) {
        ResidualView view = new ResidualView(network);
        view.removeAll();
        CutMinimizer sides = new CutMinimizer(network, view, Pacer.unlimited());
        sides.start();
        return IntStream.range(0, network.arcCount())
                .filter(arc ->
                        sides.isReachedFromSource(network.tail(arc)) && !sides.isReachedFromSource(network.head(arc)))
                .map(network::label)
                .filter(label -> label != NO_LABEL)
                .toArray();
    }

    /** The labels on the arcs that leave what the root reaches by unlabelled arcs. */
    private static int[] around(CompactNetwork network, Adjacency arcs, int root) {
        Marks inside = new Marks(network.vertexCount());
        inside.add(root);
        IntArrayList vertices = IntArrayList.of(root);
        IntArrayList border = new IntArrayList();
        for (int i = 0; i < vertices.size(); i++) {
            int vertex = vertices.getInt(i);
            for (int position = arcs.start(vertex); position < arcs.end(vertex); position++) {
                if (arcs.label(position) != NO_LABEL) {
                    border.add(position);
                } else if (inside.add(arcs.neighbour(position))) {
                    vertices.add(arcs.neighbour(position));
                }
            }
        }
        return border.intStream()
                .filter(position -> !inside.contains(arcs.neighbour(position)))
                .map(arcs::label)
                .toArray();
    }
}
