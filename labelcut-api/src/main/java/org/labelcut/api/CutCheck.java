package org.labelcut.api;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.labelcut.api.internal.GraphWalk;

/**
 * What happens when some labels are cut, found by plain search on the problem's own graph with no code of any solver.
 * Immutable, and safe to share between threads.
 */
public final class CutCheck {
    private final Problem problem;
    private final LabeledGraph graph;
    private final BitSet chosen = new BitSet();
    private final GraphWalk walk;
    private final GraphWalk.Tree fromSources;

    private CutCheck(Problem problem, Collection<String> labels) {
        this.problem = problem;
        graph = problem.graph();
        labels.forEach(name -> chosen.set(graph.requireLabel(name)));
        walk = new GraphWalk(graph);
        fromSources = walk.search(problem.sources(), true, this::isRemoved);
    }

    /**
     * Checks the labels with these names. It takes time in proportion to the graph.
     *
     * @throws InvalidInputException if the graph has no such label
     */
    public static CutCheck of(Problem problem, Collection<String> labels) {
        return new CutCheck(problem, labels);
    }

    /** Whether the labels leave no target reached, and none of them is forbidden. */
    public boolean isCut() {
        return forbiddenLabels().isEmpty()
                && fromSources.nearest(problem.targets()).isEmpty();
    }

    /** The given labels with the problem's weights, less those that are forbidden or already cut. */
    public Cut chosen() {
        LabelWeights weights = problem.weights();
        return Cut.of(chosen.stream()
                .filter(weights::isCuttable)
                .mapToObj(label -> CutLabel.of(weights, label))
                .toList());
    }

    /** The given labels that may not be cut. They remove nothing. */
    public List<String> forbiddenLabels() {
        return chosen.stream()
                .filter(problem.weights()::isForbidden)
                .mapToObj(graph::labelName)
                .toList();
    }

    /**
     * A path with the fewest edges that the labels leave, if there is one. With AND vertices it is the longest path within
     * {@link #survivingDerivation}.
     */
    public Optional<GraphPath> survivingPath() {
        return pathIn(fromSources);
    }

    /** A derivation of least depth that the labels leave, if there is one. */
    public Optional<Derivation> survivingDerivation() {
        return derivationIn(fromSources);
    }

    /** Whether the sources still reach the vertex with this number. */
    public boolean isReachedFromSource(int vertex) {
        return fromSources.has(vertex);
    }

    /**
     * A path that is open if this label alone is spared. For a cut, it is empty exactly when the label is needless. With
     * AND vertices it is the longest path within {@link #reopeningDerivation}.
     *
     * @throws InvalidInputException if the graph has no such label
     */
    public Optional<GraphPath> reopeningPath(String label) {
        return pathIn(sparing(label));
    }

    /**
     * As {@link #reopeningPath}, with all that the path's AND vertices need.
     *
     * @throws InvalidInputException if the graph has no such label
     */
    public Optional<Derivation> reopeningDerivation(String label) {
        return derivationIn(sparing(label));
    }

    private GraphWalk.Tree sparing(String label) {
        int spared = graph.requireLabel(label);
        IntPredicate isStillRemoved =
                other -> problem.weights().isAlreadyCut(other) || (other != spared && isRemoved(other));
        return walk.search(problem.sources(), true, isStillRemoved);
    }

    private Optional<Derivation> derivationIn(GraphWalk.Tree tree) {
        return tree.nearest(problem.targets()).map(target -> new Derivation(graph, tree, target));
    }

    private Optional<GraphPath> pathIn(GraphWalk.Tree tree) {
        return tree.nearest(problem.targets()).map(target -> {
            int[] backwards = tree.edgesToRoot(target);
            return new GraphPath(
                    graph,
                    IntStream.range(0, backwards.length)
                            .map(i -> backwards[backwards.length - 1 - i])
                            .toArray(),
                    target);
        });
    }

    private boolean isRemoved(int label) {
        return problem.weights().isAlreadyCut(label)
                || (chosen.get(label) && !problem.weights().isForbidden(label));
    }
}
