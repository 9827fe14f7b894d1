package org.labelcut.core.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.PathContext;
import org.labelcut.api.spi.ShortestPathStrategy;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.core.internal.search.VertexHeap;

/**
 * Dijkstra's algorithm. Among the shortest paths it prefers one whose labels have few copies left, since those are
 * the cheapest to finish removing.
 */
public final class DijkstraPaths implements ShortestPathStrategy {
    @Override
    public String id() {
        return "dijkstra";
    }

    @Override
    public String description() {
        return "Dijkstra's algorithm; among shortest paths, prefers labels that are nearly used up";
    }

    @Override
    public void findPath(PathContext context) {
        context.workspace(Search.class, Search::new).run(context);
    }

    private static final class Search {
        private final Network network;
        private final Marks reached;
        private final Marks settled;
        private final int[] lengths;
        private final double[] copySums;
        private final int[] parentArcs;
        private final VertexHeap heap = new VertexHeap();
        private final IntArrayList reversedPath = new IntArrayList();

        Search(Network network) {
            this.network = network;
            reached = new Marks(network.vertexCount());
            settled = new Marks(network.vertexCount());
            lengths = new int[network.vertexCount()];
            copySums = new double[network.vertexCount()];
            parentArcs = new int[network.vertexCount()];
        }

        void run(PathContext context) {
            reached.clear();
            settled.clear();
            heap.clear();
            reach(network.source(), 0, 0, -1);
            for (int taken = 1;
                    !heap.isEmpty() && !(LevelSearch.isTimeToPoll(taken) && context.shouldStop());
                    taken++) {
                int vertex = heap.pop();
                if (vertex == network.target()) {
                    appendPath(context);
                    return;
                }
                if (settled.add(vertex)) {
                    relaxArcs(vertex, context);
                }
            }
        }

        private void relaxArcs(int vertex, PathContext context) {
            for (int i = 0; i < network.outDegree(vertex); i++) {
                int arc = network.outArc(vertex, i);
                int head = network.head(arc);
                if (!settled.contains(head) && context.isPresent(arc)) {
                    int step = context.length(arc);
                    int length = lengths[vertex] + step;
                    double copySum = copySums[vertex] + (step == 0 ? 0 : context.copies(network.label(arc)));
                    if (!reached.contains(head)
                            || length < lengths[head]
                            || (length == lengths[head] && copySum < copySums[head])) {
                        reach(head, length, copySum, arc);
                    }
                }
            }
        }

        private void reach(int vertex, int length, double copySum, int arc) {
            reached.add(vertex);
            lengths[vertex] = length;
            copySums[vertex] = copySum;
            parentArcs[vertex] = arc;
            // The tie-break rises with the copies but stays below one half, so it never outweighs an arc.
            heap.push(vertex, length + Math.log1p(copySum) / 256);
        }

        private void appendPath(PathContext context) {
            reversedPath.clear();
            for (int arc = parentArcs[network.target()]; arc >= 0; arc = parentArcs[network.tail(arc)]) {
                reversedPath.add(arc);
            }
            while (!reversedPath.isEmpty()) {
                context.appendArc(reversedPath.popInt());
            }
        }
    }
}
