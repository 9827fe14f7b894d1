package org.labelcut.api;

/** The cheapest labels that split a graph anywhere. Immutable. */
public final class GlobalCut {
    private final Result result;
    private final Problem sides;

    private GlobalCut(Result result, Problem sides) {
        this.result = result;
        this.sides = sides;
    }

    /** For the framework and for test doubles. */
    public static GlobalCut of(Result result, Problem sides) {
        return new GlobalCut(result, sides);
    }

    /** The cut, with a bound that holds for every way to split the graph. */
    public Result result() {
        return result;
    }

    /**
     * The two sides as sources and targets. Every vertex is on one, and after the cut no edge leads from a source to a
     * target. Where there is no cut, these are just two of the vertices.
     */
    public Problem sides() {
        return sides;
    }
}
