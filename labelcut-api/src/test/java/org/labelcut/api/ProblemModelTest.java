package org.labelcut.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProblemModelTest {
    private final LabeledGraph graph = LabeledGraph.directed()
            .edge("London", "Paris", "rail", "rail", "air")
            .edge("London", "Paris", "air")
            .undirectedEdge("Paris", "Lyon")
            .edge("Lyon", "Lyon", "loop")
            .vertex("Paris", "hub", "air")
            .vertex("Nowhere")
            .build();

    @Test
    void keepsParallelEdgesLoopsAndIsolatedVertices() {
        assertThat(graph).hasToString("4 vertices, 4 edges, 4 labels");
        assertThat(graph.edgeLabelCount(0)).isEqualTo(2);
        assertThat(IntStream.range(0, 4).mapToObj(graph::isDirected)).containsExactly(true, true, false, true);
    }

    @Test
    void countsEachFelledEdgeOnce() {
        assertThat(Stream.of("rail", "air", "hub", "loop")
                        .map(name -> graph.felledEdgeCount(graph.findLabel(name).orElseThrow())))
                .containsExactly(1, 3, 3, 1);
    }

    @Test
    void aBuiltGraphIgnoresLaterEdges() {
        LabeledGraph.Builder builder = LabeledGraph.undirected().edge("a", "b", "x");
        LabeledGraph first = builder.build();
        IntStream.range(0, 5000).forEach(i -> builder.edge("a", "v" + i, "l" + i));
        assertThat(first).hasToString("2 vertices, 1 edges, 1 labels");
        assertThat(first.findVertex("v1")).isEmpty();
        assertThat(builder.build().findVertex("v4999")).hasValue(5001);
    }

    @Test
    void aRefusedEdgeAddsNothing() {
        LabeledGraph.Builder builder = LabeledGraph.undirected();
        assertThatThrownBy(() -> builder.edge("a", "b", "x", "")).hasMessage("a label has an empty name");
        assertThatThrownBy(() -> builder.numberedEdge(0, 0, true)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(builder.build()).hasToString("0 vertices, 0 edges, 0 labels");
    }

    @Test
    void aMistypedNameGetsTheNearest() {
        assertThatThrownBy(() -> Problem.builder(graph).source("Lodnon"))
                .hasMessageStartingWith("the graph has no vertex 'Lodnon'; nearest: 'London'");
        assertThatThrownBy(() -> LabelWeights.builder(graph).forbid("RAIL")).hasMessageContaining("nearest: 'rail'");
    }

    @Test
    void refusesBadTerminalsAndForeignWeights() {
        assertThatThrownBy(() ->
                        Problem.builder(graph).source("Paris").target("Paris").build())
                .hasMessage("'Paris' is both a source and a target");
        assertThatThrownBy(() -> Problem.builder(graph).source("Paris").build())
                .isInstanceOf(InvalidInputException.class);
        LabelWeights foreign =
                LabelWeights.builder(LabeledGraph.directed().build()).build();
        assertThatThrownBy(() -> Problem.builder(graph).weights(foreign)).hasMessageContaining("another graph");
    }

    @Test
    void weightsAreExactAndTheLastCallWins() {
        LabelWeights weights = LabelWeights.builder(graph)
                .forbid("rail")
                .weight("rail", 0.1)
                .weight("air", Double.POSITIVE_INFINITY)
                .build();
        assertThat(weights.weight(0)).isEqualTo(new BigDecimal("0.1"));
        assertThat(weights.isForbidden(0)).isFalse();
        assertThat(weights.toBuilder().build().isForbidden(1)).isTrue();
    }

    @Test
    void refusesWeightsThatAreNoCost() {
        LabelWeights.Builder weights = LabelWeights.builder(graph);
        assertThatThrownBy(() -> weights.weight("air", -1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> weights.weight("air", Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> weights.weight("air", new BigDecimal("1e999999999")))
                .hasMessageContaining("digits");
    }

    @Test
    void aResultIsOptimalOnlyWhenBoundAndWeightMeet() {
        Result.Builder result = Result.builder("x");
        assertThat(result.build().status()).isEqualTo(Status.UNKNOWN);
        assertThatThrownBy(result.build()::labels).isInstanceOf(IllegalStateException.class);
        result.labels(List.of(CutLabel.of("a", new BigDecimal("0.10"), 1), CutLabel.of("b", new BigDecimal("0.2"), 1)));
        assertThat(result.lowerBound(new BigDecimal("0.2999")).build().status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.lowerBound(new BigDecimal("0.300")).build())
                .hasToString("OPTIMAL [b=0.2, a=0.1], weight 0.3, bound 0.3");
        assertThatThrownBy(result.lowerBound(BigDecimal.ONE)::build).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void loadingWithNoImplementationSaysWhatToAdd() {
        assertThatThrownBy(LabelCut::load)
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("labelcut-weighted");
    }
}
