package org.labelcut.api;

import java.util.List;
import java.util.Objects;

/** The cheapest labels that split a graph anywhere. Immutable. */
public final class GlobalCut {
    private final Result result;
    private final Problem problem;

    private GlobalCut(Result result, Problem problem) {
        this.result = result;
        this.problem = problem;
    }

    /** For the framework and for test doubles. The problem is as {@link #asProblem} describes it. */
    public static GlobalCut of(Result result, Problem problem) {
        return new GlobalCut(Objects.requireNonNull(result, "result"), Objects.requireNonNull(problem, "problem"));
    }

    /** The cut, with a bound that holds for every way to split the graph. */
    public Result result() {
        return result;
    }

    /** The vertices of one side, from which no edge is left to the other; empty if there is no cut. */
    public List<String> sourceSide() {
        return result.hasCut() ? problem.sourceNames() : List.of();
    }

    /** All the other vertices; empty if there is no cut. */
    public List<String> targetSide() {
        return result.hasCut() ? problem.targetNames() : List.of();
    }

    /**
     * The two sides as sources and targets, for {@link CutCheck}. Where there is no cut, the terminals are arbitrary.
     */
    public Problem asProblem() {
        return problem;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
