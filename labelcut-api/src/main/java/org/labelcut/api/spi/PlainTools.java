package org.labelcut.api.spi;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tools by the simplest methods, for a context that brings none of its own: a test double, or one of the contract
 * tests. The framework's contexts have fast ones, which are tested against these.
 */
final class PlainTools implements NetworkTools {
    private static final int UNREACHED = -1;

    /** More than all finite capacities together. */
    private static final BigInteger UNLIMITED = BigInteger.ONE.shiftLeft(Long.SIZE + Integer.SIZE);

    private final Network network;
    private final @Nullable StageContext stage;

    PlainTools(SearchContext context) {
        network = context.network();
        stage = context instanceof StageContext remaining ? remaining : null;
    }

    private boolean isUsedUp(int label) {
        return stage != null && stage.isAdmissible(label) && stage.copies(label) == 0;
    }

    private boolean isCuttable(int label) {
        return label >= 0
                && label < network.labelCount()
                && (stage == null || (stage.isAdmissible(label) && !isUsedUp(label)));
    }

    private boolean stands(int arc, IntPredicate isRemoved) {
        int label = network.label(arc);
        return isCuttable(label) ? !isRemoved.test(label) : !isUsedUp(label);
    }

    @Override
    public boolean isCut(IntPredicate isRemoved) {
        return !reachedFromSource(isRemoved).get(network.target());
    }

    @Override
    public BitSet reachedFromSource(IntPredicate isRemoved) {
        int[] arrived = new int[network.vertexCount()];
        IntPredicate completes = arc -> !network.isAnd(network.head(arc))
                || ++arrived[network.head(arc)] == network.inDegree(network.head(arc));
        return reached(search(network.source(), arc -> stands(arc, isRemoved) && completes.test(arc), arc -> false));
    }

    @Override
    public BitSet reachingTarget(IntPredicate isRemoved) {
        return reached(search(network.target(), arc -> false, arc -> stands(arc, isRemoved)));
    }

    /** Breadth-first search, along some arcs and against others. Gives the arc by which each vertex was reached. */
    private int[] search(int root, IntPredicate along, IntPredicate against) {
        int[] reachedBy = new int[network.vertexCount()];
        Arrays.fill(reachedBy, UNREACHED);
        reachedBy[root] = network.arcCount();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            int vertex = waiting.remove();
            int outDegree = network.outDegree(vertex);
            for (int i = 0; i < outDegree + network.inDegree(vertex); i++) {
                int arc = i < outDegree ? network.outArc(vertex, i) : network.inArc(vertex, i - outDegree);
                int next = otherEnd(arc, vertex);
                if (reachedBy[next] == UNREACHED && (i < outDegree ? along : against).test(arc)) {
                    reachedBy[next] = arc;
                    waiting.add(next);
                }
            }
        }
        return reachedBy;
    }

    private int otherEnd(int arc, int vertex) {
        return network.tail(arc) == vertex ? network.head(arc) : network.tail(arc);
    }

    private static BitSet reached(int[] reachedBy) {
        BitSet vertices = new BitSet();
        IntStream.range(0, reachedBy.length)
                .filter(vertex -> reachedBy[vertex] != UNREACHED)
                .forEach(vertices::set);
        return vertices;
    }

    /** By Bellman and Ford, towards the target, so that the path comes out in order. */
    @Override
    public Optional<int[]> shortestPath(IntPredicate isRemoved, IntToDoubleFunction lengthOfArc) {
        requirePaths("shortestPath");
        double[] distances = new double[network.vertexCount()];
        int[] nextArcs = new int[distances.length];
        Arrays.fill(nextArcs, UNREACHED);
        Deque<Integer> changed = new ArrayDeque<>(List.of(network.target()));
        while (!changed.isEmpty()) {
            int head = changed.remove();
            for (int i = 0; i < network.inDegree(head); i++) {
                int arc = network.inArc(head, i);
                int tail = network.tail(arc);
                if (tail != network.target() && stands(arc, isRemoved)) {
                    double distance = distances[head] + length(arc, lengthOfArc);
                    if (nextArcs[tail] == UNREACHED || distance < distances[tail]) {
                        distances[tail] = distance;
                        nextArcs[tail] = arc;
                        changed.add(tail);
                    }
                }
            }
        }
        return nextArcs[network.source()] == UNREACHED
                ? Optional.empty()
                : Optional.of(IntStream.iterate(
                                nextArcs[network.source()], arc -> arc != UNREACHED, arc -> nextArcs[network.head(arc)])
                        .toArray());
    }

    private void requirePaths(String tool) {
        if (network.hasAndVertices()) {
            throw new IllegalStateException(tool + " has no meaning in a network with AND vertices");
        }
    }

    private double length(int arc, IntToDoubleFunction lengthOfArc) {
        double length = isCuttable(network.label(arc)) ? lengthOfArc.applyAsDouble(arc) : 0;
        if (length < 0 || !Double.isFinite(length)) {
            throw new IllegalArgumentException("arc " + arc + " has the length " + length);
        }
        return length;
    }

    /** By Edmonds and Karp. */
    @Override
    public Optional<int[]> minimumEdgeCut(IntPredicate isRemoved, IntToLongFunction capacityOfArc) {
        requirePaths("minimumEdgeCut");
        BigInteger[] capacities = new BigInteger[network.arcCount()];
        Arrays.setAll(capacities, arc -> stands(arc, isRemoved) ? capacity(arc, capacityOfArc) : BigInteger.ZERO);
        if (search(network.source(), arc -> capacities[arc].equals(UNLIMITED), arc -> false)[network.target()]
                != UNREACHED) {
            return Optional.empty();
        }
        BigInteger[] flows = new BigInteger[capacities.length];
        Arrays.fill(flows, BigInteger.ZERO);
        while (true) {
            int[] reachedBy = search(
                    network.source(), arc -> flows[arc].compareTo(capacities[arc]) < 0, arc -> flows[arc].signum() > 0);
            if (reachedBy[network.target()] == UNREACHED) {
                return Optional.of(IntStream.range(0, flows.length)
                        .filter(arc -> reachedBy[network.tail(arc)] != UNREACHED
                                && reachedBy[network.head(arc)] == UNREACHED
                                && stands(arc, isRemoved))
                        .toArray());
            }
            augment(reachedBy, capacities, flows);
        }
    }

    private BigInteger capacity(int arc, IntToLongFunction capacityOfArc) {
        long capacity = isCuttable(network.label(arc)) ? capacityOfArc.applyAsLong(arc) : UNCUTTABLE;
        if (capacity < 0) {
            throw new IllegalArgumentException("arc " + arc + " has the capacity " + capacity);
        }
        return capacity == UNCUTTABLE ? UNLIMITED : BigInteger.valueOf(capacity);
    }

    private void augment(int[] reachedBy, BigInteger[] capacities, BigInteger[] flows) {
        int[] vertices = IntStream.iterate(
                        network.target(),
                        vertex -> vertex != network.source(),
                        vertex -> otherEnd(reachedBy[vertex], vertex))
                .toArray();
        BigInteger amount = UNLIMITED;
        for (int vertex : vertices) {
            int arc = reachedBy[vertex];
            amount = amount.min(network.head(arc) == vertex ? capacities[arc].subtract(flows[arc]) : flows[arc]);
        }
        for (int vertex : vertices) {
            int arc = reachedBy[vertex];
            flows[arc] = flows[arc].add(network.head(arc) == vertex ? amount : amount.negate());
        }
    }

    @Override
    public int[] labelsOf(int[] arcs) {
        return Arrays.stream(arcs)
                .map(network::label)
                .filter(this::isCuttable)
                .distinct()
                .toArray();
    }

    @Override
    public int[] withoutNeedlessLabels(int[] cut) {
        return withoutNeedlessLabelsInOrder(Arrays.stream(cuttable(cut))
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(label -> -network.weight(label))
                        .thenComparingInt(label -> label))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    @Override
    public int[] withoutNeedlessLabelsInOrder(int[] cut) {
        int[] labels = cuttable(cut);
        BitSet needed = new BitSet();
        Arrays.stream(labels).forEach(needed::set);
        if (!isCut(needed::get)) {
            throw new IllegalArgumentException("the removed labels are not a cut");
        }
        for (int label : labels) {
            needed.clear(label);
            needed.set(label, !isCut(needed::get));
        }
        return Arrays.stream(labels).filter(needed::get).toArray();
    }

    private int[] cuttable(int[] cut) {
        for (int label : cut) {
            if (label < 0 || label >= network.labelCount() || !(isCuttable(label) || isUsedUp(label))) {
                throw new IllegalArgumentException("label " + label + " cannot be cut");
            }
        }
        return Arrays.stream(cut).filter(this::isCuttable).distinct().toArray();
    }
}
