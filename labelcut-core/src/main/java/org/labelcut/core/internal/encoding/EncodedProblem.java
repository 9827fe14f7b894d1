package org.labelcut.core.internal.encoding;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.labelcut.api.Cut;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.Problem;
import org.labelcut.core.internal.bound.Bottleneck;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.ResidualView;

/** A problem together with its network, and the way back from the network's numbers to the user's names. Immutable. */
public final class EncodedProblem {
    private final Problem problem;
    /** The graph's number of each label of the network. */
    private final int[] graphLabels;

    private final ScaledWeights scaledWeights;
    private final CompactNetwork network;
    private final int[] exits;

    private EncodedProblem(Problem problem, int[] graphLabels, Pacer pacer) {
        this(problem, graphLabels, new ScaledWeights(problem.weights(), graphLabels, pacer), false, pacer);
    }

    private EncodedProblem(
            Problem problem, int[] graphLabels, ScaledWeights scaledWeights, boolean forProof, Pacer pacer) {
        this.problem = problem;
        this.graphLabels = graphLabels;
        this.scaledWeights = scaledWeights;
        NetworkEncoder encoder = new NetworkEncoder(problem, graphLabels, forProof, pacer);
        network = encoder.encode(scaledWeights.units());
        exits = encoder.exitsIfAnySplit();
    }

    public static EncodedProblem of(Problem problem, Pacer pacer) {
        LabelWeights weights = problem.weights();
        int[] cuttable = IntStream.range(0, problem.graph().labelCount())
                .filter(weights::isCuttable)
                .toArray();
        return new EncodedProblem(problem, cuttable, pacer);
    }

    /** Only these labels of the graph, which are in order, can be cut. As in a proof, any label on a vertex splits it. */
    public static EncodedProblem forProof(Problem problem, int[] labels, ScaledWeights weights, Pacer pacer) {
        return new EncodedProblem(problem, labels, weights, true, pacer);
    }

    /** Only these labels, given in ascending order, can be cut. */
    public static EncodedProblem of(Problem problem, int[] cuttable, Pacer pacer) {
        return new EncodedProblem(problem, cuttable, pacer);
    }

    /**
     * The weight of some cut that is within a factor of the number of labels from the best: all labels up to the
     * bottleneck. A heavier label is in no optimal cut. That matters when weights are rounded, since one huge weight that
     * stands for "never" would round all the others to zero. The network must have a path and a cut.
     */
    public BigDecimal lightCutWeight(Pacer pacer) {
        int[] labels = IntStream.range(0, network.labelCount()).toArray();
        IntArrays.stableSort(labels, (a, b) -> trueWeight(b).compareTo(trueWeight(a)));
        int bottleneck = Bottleneck.label(network, labels, pacer);
        return trueWeight(
                Arrays.stream(labels).dropWhile(label -> label != bottleneck).toArray());
    }

    /** The same problem with every label above this weight made uncuttable. */
    public EncodedProblem withoutLabelsAbove(BigDecimal limit, Pacer pacer) {
        int[] light = Arrays.stream(graphLabels)
                .filter(label -> problem.weights().weight(label).compareTo(limit) <= 0)
                .toArray();
        return light.length == graphLabels.length ? this : new EncodedProblem(problem, light, pacer);
    }

    public CompactNetwork network() {
        return network;
    }

    /** The vertex of the network from which the edges out of a vertex of the graph start. */
    public int exitOf(int vertex) {
        return vertex < exits.length ? exits[vertex] : vertex;
    }

    public int graphLabel(int label) {
        return graphLabels[label];
    }

    public boolean isRounded() {
        return scaledWeights.isRounded();
    }

    public BigDecimal trueWeight(int label) {
        return problem.weights().weight(graphLabels[label]);
    }

    public BigDecimal trueWeight(int[] labels) {
        return Arrays.stream(labels).mapToObj(this::trueWeight).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A bound on the network's weights as a bound on the true ones. */
    public BigDecimal trueBound(long bound) {
        return scaledWeights.toDecimal(bound);
    }

    /** A cut that is lighter than this true weight is lighter than the result in the network. */
    public long unitsToReach(BigDecimal weight) {
        return scaledWeights.unitsToReach(weight);
    }

    /** Removes the needless labels from cuts that are given by name. The function is for one thread. */
    public Function<List<CutLabel>, Cut> minimizer(Pacer pacer) {
        CutMinimizer minimizer = new CutMinimizer(network, new ResidualView(network), pacer);
        return cut -> Cut.of(describe(minimizer.minimize(cut.stream()
                .mapToInt(label -> Arrays.binarySearch(
                        graphLabels, problem.graph().findLabel(label.name()).orElseThrow()))
                .toArray())));
    }

    public List<CutLabel> describe(int[] labels) {
        return Arrays.stream(labels)
                .mapToObj(label -> CutLabel.of(problem.weights(), graphLabels[label]))
                .toList();
    }

    /** Whether some of these arcs enters a vertex that is marked AND in the user's graph. */
    public boolean entersAndVertex(IntList arcs) {
        return arcs.intStream()
                .map(network::head)
                .anyMatch(head ->
                        head < problem.graph().vertexCount() && problem.graph().isAnd(head));
    }

    /** The names of the user's vertices along a path or derivation, each once. */
    public List<String> vertexNames(int[] path) {
        return IntStream.concat(
                        IntStream.of(network.source()), Arrays.stream(path).map(network::head))
                .distinct()
                .mapToObj(this::vertexName)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Empty for a vertex that the encoding added. */
    public Optional<String> vertexName(int vertex) {
        return vertex < problem.graph().vertexCount()
                ? Optional.of(problem.graph().vertexName(vertex))
                : Optional.empty();
    }
}
