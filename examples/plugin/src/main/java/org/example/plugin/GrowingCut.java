package org.example.plugin;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.labelcut.api.spi.CutContext;
import org.labelcut.api.spi.CutSelectionStrategy;
import org.labelcut.api.spi.Network;

/** Stage two by elimination: spares labels, heaviest first, for as long as the others are still a cut. */
public final class GrowingCut implements CutSelectionStrategy {
    @Override
    public String id() {
        return "growing";
    }

    @Override
    public String description() {
        return "grows the source's side by sparing heavy labels";
    }

    @Override
    public void selectCut(CutContext context) {
        Network network = context.network();
        List<Integer> heaviestFirst = IntStream.range(0, network.labelCount())
                .filter(label -> context.isAdmissible(label) && context.copies(label) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(label -> -network.weight(label)))
                .toList();
        BitSet cut = new BitSet();
        heaviestFirst.forEach(cut::set);
        for (int label : heaviestFirst) {
            cut.clear(label);
            cut.set(label, context.shouldStop() || leavesPath(context, cut));
        }
        cut.stream().forEach(context::addLabel);
    }

    private static boolean leavesPath(CutContext context, BitSet cut) {
        Network network = context.network();
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(network.source()));
        while (!waiting.isEmpty() && !reached.get(network.target())) {
            int vertex = waiting.remove();
            for (int i = 0; i < network.outDegree(vertex); i++) {
                int arc = network.outArc(vertex, i);
                boolean stands = context.isPresent(arc) && (context.length(arc) == 0 || !cut.get(network.label(arc)));
                if (stands && !reached.get(network.head(arc))) {
                    reached.set(network.head(arc));
                    waiting.add(network.head(arc));
                }
            }
        }
        return reached.get(network.target());
    }
}
