package org.labelcut.exact.internal.separation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.core.internal.encoding.EncodedProblem;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.exact.internal.lagrange.ProximalLp;

class EvenSumsTest {
    private static final int TRIANGLES = 2000;

    /** The rows of separate triangles, with a half for each label. */
    private static ProximalLp triangles() {
        LabeledGraph.Builder graph = LabeledGraph.directed();
        for (int label = 0; label < 3 * TRIANGLES; label++) {
            graph.edge("s", "t", "l" + label);
        }
        Problem problem = Problem.builder(graph.build()).source("s").target("t").build();
        ProximalLp lp =
                new ProximalLp(EncodedProblem.of(problem, Pacer.unlimited()).network());
        for (int label = 0; label < 3 * TRIANGLES; label++) {
            lp.addRow(new int[] {label, label - label % 3 + (label + 1) % 3});
        }
        for (int sweep = 0; sweep < 30; sweep++) {
            lp.sweep();
        }
        return lp;
    }

    private static int sumsFound(BooleanSupplier stop) {
        List<int[]> sums = new ArrayList<>();
        EvenSums.find(triangles(), sums::add, stop);
        return sums.size();
    }

    @Test
    void aLongSearchEndsWhenItIsStopped() {
        assertThat(sumsFound(() -> false)).isGreaterThanOrEqualTo(TRIANGLES);
        assertThat(sumsFound(() -> true)).isLessThan(TRIANGLES / 2);
    }
}
