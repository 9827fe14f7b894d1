package org.labelcut.weighted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.internal.testing.Problems;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.PackedPath;
import org.labelcut.api.spi.Solver;
import org.labelcut.api.spi.SolverContext;

/** What plug-in solvers see of a problem with AND vertices. */
class AndOrPluginsTest {
    private static final Problem PROBLEM = Problem.builder(LabeledGraph.directed()
                    .edge("s", "x", "a")
                    .edge("s", "y", "b")
                    .edge("x", "t")
                    .edge("y", "t")
                    .andVertex("t")
                    .build())
            .source("s")
            .target("t")
            .build();

    private record Supporting(Consumer<SolverContext> body) implements Solver {
        @Override
        public String id() {
            return "own";
        }

        @Override
        public String description() {
            return "made by a test";
        }

        @Override
        public boolean supportsAndVertices() {
            return true;
        }

        @Override
        public void solve(SolverContext context) {
            body.accept(context);
        }
    }

    private static LabelCut with(Solver solver) {
        return Guice.createInjector(
                        new LabelCutModule(),
                        binder -> LabelCutModule.addPlugin(binder, Solver.class).toInstance(solver))
                .getInstance(LabelCut.class);
    }

    private static SolveOptions options(String solver) {
        AtomicInteger polls = new AtomicInteger();
        return SolveOptions.builder()
                .solver(solver)
                .threads(1)
                .skipReduction("all")
                .cancelWhen(() -> polls.incrementAndGet() > 500)
                .build();
    }

    @Test
    void oneThatDeclaresNothingIsRefusedOrLeftOut() {
        AtomicInteger calls = new AtomicInteger();
        LabelCut labelCut = with(Problems.solver("own", context -> calls.incrementAndGet()));
        assertThatThrownBy(() -> labelCut.solve(PROBLEM, options("own")))
                .hasMessageContaining("'own' does not support AND");
        assertThatThrownBy(() -> labelCut.plan(PlanProblem.builder(PROBLEM).build(), options("own")))
                .hasMessageContaining("'own' does not support AND");
        assertThat(labelCut.solve(PROBLEM, options("auto")).guaranteedRatio()).isEmpty();
        assertThat(calls).hasValue(0);
        with(new Supporting(context -> calls.incrementAndGet())).solve(PROBLEM, options("auto"));
        assertThat(calls).hasValue(1);
    }

    @Test
    void aDerivationProvesABoundAndAPathThroughAnAndVertexDoesNot() {
        Result result = with(new Supporting(context -> {
                    Network network = context.network();
                    int[] all = IntStream.range(0, network.arcCount()).toArray();
                    int[] onePremise = IntStream.of(all)
                            .filter(arc -> network.tail(arc) != 2 && network.head(arc) != 2)
                            .toArray();
                    assertThatThrownBy(() -> context.offerPaths(List.of(PackedPath.of(onePremise, 1))))
                            .hasMessageContaining("not yet reached");
                    assertThatThrownBy(() -> context.tools().shortestPath(label -> false))
                            .hasMessageContaining("AND vertices");
                    assertThat(context.tools().reachedFromSource(label -> label == 0).stream())
                            .containsExactly(0, 2);
                    context.offerPaths(List.of(PackedPath.of(all, 1)));
                    context.offerCut(context.tools().withoutNeedlessLabels(new int[] {0, 1}));
                }))
                .solve(PROBLEM, options("own"));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.labels()).hasSize(1);
    }
}
