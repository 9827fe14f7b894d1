package org.example.plugin;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.PathContext;
import org.labelcut.api.spi.ShortestPathStrategy;

/** Stage one by Bellman and Ford's method, from the target backwards, so that the path comes out in order. */
public final class RelaxingPaths implements ShortestPathStrategy {
    private static final int UNREACHED = Integer.MAX_VALUE;

    /** One instance of a strategy serves every thread, so its arrays live in the context's workspace. */
    private static final class Scratch {
        final int[] distances;
        final int[] nextArcs;
        final Deque<Integer> changed = new ArrayDeque<>();

        Scratch(Network network) {
            distances = new int[network.vertexCount()];
            nextArcs = new int[network.vertexCount()];
        }
    }

    @Override
    public String id() {
        return "relaxing";
    }

    @Override
    public String description() {
        return "relaxes arcs until no distance falls";
    }

    @Override
    public void findPath(PathContext context) {
        Network network = context.network();
        Scratch scratch = context.workspace(Scratch.class, Scratch::new);
        Arrays.fill(scratch.distances, UNREACHED);
        scratch.distances[network.target()] = 0;
        scratch.changed.add(network.target());
        while (!scratch.changed.isEmpty()) {
            int head = scratch.changed.remove();
            for (int i = 0; i < network.inDegree(head); i++) {
                int arc = network.inArc(head, i);
                int distance = scratch.distances[head] + context.length(arc);
                if (context.isPresent(arc) && distance < scratch.distances[network.tail(arc)]) {
                    scratch.distances[network.tail(arc)] = distance;
                    scratch.nextArcs[network.tail(arc)] = arc;
                    scratch.changed.add(network.tail(arc));
                }
            }
        }
        int vertex = network.source();
        while (scratch.distances[vertex] != UNREACHED && vertex != network.target()) {
            context.appendArc(scratch.nextArcs[vertex]);
            vertex = network.head(scratch.nextArcs[vertex]);
        }
    }
}
