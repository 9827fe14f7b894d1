package org.labelcut.api.internal.testing;

import static org.labelcut.api.internal.testing.RandomProblems.labels;

import java.util.SplittableRandom;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;

/** Seeded problems with AND vertices. One seed always gives the same one. */
public final class RandomAndOrProblems {
    private RandomAndOrProblems() {}

    /**
     * Small enough for brute force: cycles, loops, parallel edges, shared labels, vertex labels, two-way edges, every kind of
     * weight, and AND vertices among the sources and the targets.
     */
    public static Problem small(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int vertices = 6 + random.nextInt(14);
        int labels = 3 + random.nextInt(7);
        int sources = 1 + random.nextInt(3);
        int unlabelled = random.nextInt(4);
        boolean[] isAnd = new boolean[vertices];
        LabeledGraph.Builder graph = LabeledGraph.directed();
        for (int vertex = 0; vertex < vertices; vertex++) {
            isAnd[vertex] = vertex == vertices / 2 || random.nextInt(3) == 0;
            graph.vertex("v" + vertex, labels(random, labels, random.nextInt(vertex < sources ? 2 : 15) == 0 ? 1 : 0));
            if (isAnd[vertex]) {
                graph.andVertex("v" + vertex);
            }
        }
        for (int head = 0; head < vertices; head++) {
            for (int edge = head < sources ? random.nextInt(2) : 1 + random.nextInt(isAnd[head] ? 3 : 4);
                    edge > 0;
                    edge--) {
                int tail = random.nextInt(head < sources || random.nextInt(isAnd[head] ? 8 : 4) == 0 ? vertices : head);
                String[] own = labels(random, labels, random.nextInt(6) < unlabelled ? 0 : 1 + random.nextInt(5) / 4);
                if (!isAnd[head] && !isAnd[tail] && random.nextInt(8) == 0) {
                    graph.undirectedEdge("v" + tail, "v" + head, own);
                } else {
                    graph.edge("v" + tail, "v" + head, own);
                }
            }
        }
        LabeledGraph built = graph.build();
        Problem.Builder problem = Problem.builder(built).weights(RandomProblems.mixedWeights(built, random));
        for (int source = 0; source < sources; source++) {
            problem.source("v" + source);
        }
        for (int target = 1 + random.nextInt(3); target > 0; target--) {
            problem.target("v" + (vertices - target));
        }
        return problem.build();
    }

    /** Layers whose facts each follow from a few rules with two premises, some from later layers. It needs branching. */
    public static Problem layered(long seed, int layers, int width, int labels) {
        SplittableRandom random = new SplittableRandom(seed);
        LabeledGraph.Builder graph = LabeledGraph.directed();
        for (int fact = 0; fact < width; fact++) {
            graph.edge("s", "f" + fact, labels(random, labels, 1))
                    .edge("f" + (layers * width - 1 - fact), "t", labels(random, labels, 1));
        }
        for (int fact = width; fact < layers * width; fact++) {
            for (int way = 0; way < 3; way++) {
                String rule = "r" + fact + "_" + way;
                int layer = fact / width;
                graph.andVertex(rule)
                        .edge("f" + ((layer - 1) * width + random.nextInt(width)), rule)
                        .edge("f" + random.nextInt((way == 2 ? layers : layer) * width), rule)
                        .edge(rule, "f" + fact, labels(random, labels, random.nextInt(2)));
            }
        }
        return RandomProblems.weighed(graph.build(), random, 20)
                .source("s")
                .target("t")
                .build();
    }

    /** A tree whose leaves are the sources. Each has one of so many labels, or its own if that number is zero. */
    public static Problem tree(long seed, int vertices, int labels) {
        SplittableRandom random = new SplittableRandom(seed);
        LabeledGraph.Builder graph = LabeledGraph.directed();
        boolean[] isInner = new boolean[vertices];
        for (int vertex = 1; vertex < vertices; vertex++) {
            int parent = random.nextInt(vertex / 3, vertex / 2 + 1);
            isInner[parent] = true;
            graph.edge("v" + vertex, "v" + parent);
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (!isInner[vertex]) {
                graph.vertex("v" + vertex, "l" + (labels == 0 ? vertex : random.nextInt(labels)));
            } else if (vertex == 0 || random.nextBoolean()) {
                graph.andVertex("v" + vertex);
            }
        }
        Problem.Builder problem =
                RandomProblems.weighed(graph.build(), random, 20).target("v0");
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (!isInner[vertex]) {
                problem.source("v" + vertex);
            }
        }
        return problem.build();
    }
}
