package org.labelcut.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class AndVerticesTest {
    private static LabeledGraph.Builder login() {
        return LabeledGraph.directed()
                .edge("s", "network", "firewall")
                .edge("s", "key", "vault")
                .edge("network", "login")
                .edge("key", "login")
                .edge("login", "t", "mfa")
                .andVertex("login");
    }

    private static Problem problem(LabeledGraph.Builder graph) {
        return Problem.builder(graph.build()).source("s").target("t").build();
    }

    @Test
    void oneMissingPremiseCloses() {
        CutCheck check = CutCheck.of(problem(login()), List.of("vault"));
        assertThat(check.isCut()).isTrue();
        assertThat(check.survivingPath()).isEmpty();
        Derivation reopened = check.reopeningDerivation("vault").orElseThrow();
        assertThat(reopened.vertices()).containsExactly("s", "network", "key", "login", "t");
        assertThat(reopened.premises(3)).containsExactly(2, 3);
        assertThat(reopened)
                .hasToString("network <- s [firewall]\nkey <- s [vault]\nlogin <- network AND key\nt <- login [mfa]");
    }

    @Test
    void aCycleDoesNotJustifyItself() {
        assertThat(CutCheck.of(problem(login().edge("login", "key")), List.of("vault"))
                        .isCut())
                .isTrue();
        assertThat(CutCheck.of(problem(login().edge("login", "login")), List.of())
                        .isCut())
                .isTrue();
    }

    @Test
    void parallelEdgesIntoAnAndVertexAreAllNeeded() {
        assertThat(CutCheck.of(problem(login().edge("key", "login", "pin")), List.of("pin"))
                        .isCut())
                .isTrue();
    }

    @Test
    void aSourceNeedsNoPremise() {
        assertThat(CutCheck.of(problem(login().andVertex("s").edge("t", "s")), List.of())
                        .isCut())
                .isFalse();
    }

    @Test
    void marksThatMeanNothingAreRefused() {
        assertThatThrownBy(() -> login().undirectedEdge("login", "x").build())
                .hasMessageContaining("AND vertex 'login' needs a direction");
        assertThatThrownBy(() -> problem(login().andVertex("bare")))
                .hasMessageContaining("AND vertex 'bare' has no edge into it");
    }

    @Test
    void aMappedGraphKeepsItsMarks() {
        MappedGraph<Integer, String, Character> mapped = MappedGraph.<Integer, String, Character>directed()
                .edge("left", 1, 2, List.of('a'))
                .edge("right", 1, 2, List.of('b'))
                .andVertices(List.of(2))
                .build();
        CutCheck check = CutCheck.of(mapped.problem(1, 2), List.of("a"));
        assertThat(check.isCut()).isTrue();
        assertThat(mapped.derivationEdges(check.reopeningDerivation("a").orElseThrow()))
                .containsExactly("left", "right");
    }

    @Test
    void aPathThroughAnAndVertexProvesNothing() {
        Certificate paths = Certificate.of(List.of(Certificate.WeightedPath.of(
                BigDecimal.ONE, List.of("s", "key", "login", "t"), List.of("vault", "mfa"))));
        assertThatThrownBy(() -> paths.provedBound(problem(login()))).hasMessageContaining("AND vertex 'login'");
    }
}
