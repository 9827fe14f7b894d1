package org.labelcut.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.labelcut.api.internal.EdgeWords;
import org.labelcut.api.internal.GraphWalk;

/**
 * How the sources reach a target, in steps. Each step is a vertex with its <i>premises</i>: no edge for a source, every edge into
 * an AND vertex, and one edge into any other. A premise comes from an earlier step, and the last step is the target. Every cut
 * fells one of these edges. With no AND vertex it is a path. Immutable.
 */
public final class Derivation {
    private final LabeledGraph graph;
    private final int[] vertices;
    private final int[][] premises;

    Derivation(LabeledGraph graph, GraphWalk.Tree tree, int target) {
        this.graph = graph;
        vertices = tree.support(target);
        premises = Arrays.stream(vertices).mapToObj(tree::premises).toArray(int[][]::new);
    }

    LabeledGraph graph() {
        return graph;
    }

    /** The names of the steps' vertices, in order. */
    public List<String> vertices() {
        return Arrays.stream(vertices).mapToObj(graph::vertexName).toList();
    }

    /** The numbers of the edges that a step rests on, in a new array that the caller owns. Steps count from 0. */
    public int[] premises(int step) {
        return premises[step].clone();
    }

    /** The numbers of all its edges, step by step, in a new array that the caller owns. */
    public int[] edges() {
        return Arrays.stream(premises).flatMapToInt(Arrays::stream).toArray();
    }

    /** A line for each step that is not a source, such as {@code login <- network [firewall] AND key}, with display names. */
    @Override
    public String toString() {
        return IntStream.range(0, vertices.length)
                .filter(step -> premises[step].length > 0)
                .mapToObj(step -> EdgeWords.step(graph, vertices[step], premises[step]))
                .collect(Collectors.joining("\n"));
    }
}
