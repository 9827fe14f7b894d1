package org.labelcut.api.internal.testing;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.spi.Solver;
import org.labelcut.api.spi.SolverContext;

/** Small problems written out by hand. */
public final class Problems {
    private Problems() {}

    /**
     * An undirected problem from s to t.
     *
     * @param edges such as {@code "s-x:a x-t:b|c x-t:"}
     * @param weights such as {@code "a=100 b=0.5 c=inf"}; the others weigh 1
     */
    public static Problem of(String edges, String weights) {
        LabeledGraph.Builder builder = LabeledGraph.undirected();
        for (String edge : edges.split(" ", -1)) {
            String[] parts = edge.split("[-:]", 3);
            builder.edge(parts[0], parts[1], parts[2].isEmpty() ? new String[0] : parts[2].split("\\|", -1));
        }
        LabeledGraph graph = builder.build();
        LabelWeights.Builder weighed = LabelWeights.builder(graph);
        for (String pair : weights.isEmpty() ? new String[0] : weights.split(" ", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts[1].equals("inf")) {
                weighed.forbid(parts[0]);
            } else {
                weighed.weight(parts[0], new BigDecimal(parts[1]));
            }
        }
        return Problem.builder(graph)
                .weights(weighed.build())
                .source("s")
                .target("t")
                .build();
    }

    /** A solver for tests, made of one function. */
    public static Solver solver(String id, Consumer<SolverContext> body) {
        return new Solver() {
            @Override
            public String id() {
                return id;
            }

            @Override
            public String description() {
                return "a solver made by a test";
            }

            @Override
            public void solve(SolverContext context) {
                body.accept(context);
            }
        };
    }
}
