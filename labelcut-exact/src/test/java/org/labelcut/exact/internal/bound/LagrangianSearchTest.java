package org.labelcut.exact.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.internal.testing.BruteForce;
import org.labelcut.api.internal.testing.Problems;
import org.labelcut.api.internal.testing.RandomAndOrProblems;
import org.labelcut.api.internal.testing.RandomProblems;
import org.labelcut.api.internal.testing.ResultChecks;
import org.labelcut.api.spi.Solver;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.bound.PathAmount;
import org.labelcut.core.internal.cut.TerminalCuts;
import org.labelcut.core.internal.encoding.EncodedProblem;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.HubSplit;
import org.labelcut.core.internal.race.Observer;
import org.labelcut.core.internal.run.SolveRun;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Task;

/** The search alone, with no reductions and no help. */
class LagrangianSearchTest {
    private static Result solve(Problem problem, ToIntFunction<CompactNetwork> hub) {
        Solver solver = new Solver() {
            @Override
            public String id() {
                return "lagrangian";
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
                TerminalCuts.offer(context);
                Arena arena = Arena.of(context, Observer.NONE);
                Search search = new LagrangianSearch(arena, hub.applyAsInt(arena.network()));
                Task task = search.taskOf(0);
                while (search.hasWork() && !context.shouldStop()) {
                    task.advance(1000);
                }
            }
        };
        return SolveRun.execute(
                problem,
                SolveOptions.builder()
                        .threads(1)
                        .timeLimit(Duration.ofMinutes(1))
                        .build(),
                solver);
    }

    private static Result solve(Problem problem) {
        return solve(problem, network -> HubSplit.NO_HUB);
    }

    @Test
    void itsBoundHoldsOnAnyKindOfGraph() {
        int proved = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = switch (seed % 5) {
                case 0 -> RandomProblems.small(seed);
                case 1 -> RandomAndOrProblems.small(seed);
                case 2 -> RandomProblems.branching(seed);
                default -> RandomProblems.hitting(seed, 30, 2, 11, 1 + seed % 4 * 30);
            };
            Result result = solve(problem);
            ResultChecks.assertSound(problem, result, BruteForce.optimum(problem));
            proved += result.status() == Status.OPTIMAL ? 1 : 0;
        }
        assertThat(proved).isGreaterThan(150);
    }

    @Test
    void itsBoundHoldsWhicheverVertexIsTakenForTheHub() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.small(seed) : RandomProblems.sparse(seed, 12, 30, 10, 9);
            int choice = seed;
            Result result = solve(problem, network -> {
                int vertex = choice % network.vertexCount();
                return vertex == network.source() || vertex == network.target() ? HubSplit.NO_HUB : vertex;
            });
            ResultChecks.assertSound(problem, result, BruteForce.optimum(problem));
        }
    }

    @Test
    void theCasesOfAHubEachHaveTheirOwnRows() {
        Problem problem = Problems.of("s-h:a s-h:b s-h:c h-t:d h-t:e h-t:f", "a=2 b=3 c=4 d=5 e=6 f=7");
        Result result = solve(problem, network -> network.head(network.outArc(network.source(), 0)));
        assertThat(result.lowerBound()).isEqualByComparingTo("9");
    }

    @Test
    void aCliqueNeedsAllItsLabelsButOne() {
        Problem problem = Problems.of("s-t:a|b s-t:a|c s-t:a|d s-t:b|c s-t:b|d s-t:c|d", "a=10 b=11 c=12 d=13");
        assertThat(solve(problem).lowerBound()).isEqualByComparingTo("33");
    }

    @Test
    void itComesCloseToTheSimplex() {
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = RandomProblems.hitting(seed, 150, 4, 60, 1000);
            CompactNetwork network =
                    EncodedProblem.of(problem, Pacer.unlimited()).network();
            double optimum = RootPacking.find(network, 100_000, () -> false).stream()
                    .mapToDouble(PathAmount::amount)
                    .sum();
            assertThat(solve(problem).lowerBound().doubleValue())
                    .as("seed %d", seed)
                    .isGreaterThan(0.99 * optimum);
        }
    }
}
