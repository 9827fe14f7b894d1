package org.labelcut.api.spi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The lower bound that weighted paths prove, in exact arithmetic. A label's load is the sum of the amounts on the paths
 * that have it. A cut holds a label of every path, so the loads of its labels sum to at least the total amount.
 */
final class PathBound {
    private PathBound() {}

    /** Throws {@link IllegalArgumentException} for arcs that are no path. */
    static long of(Network network, List<PackedPath> paths) {
        Map<Integer, BigDecimal> loads = new HashMap<>();
        BigDecimal total = BigDecimal.ZERO;
        int number = 0;
        for (PackedPath path : paths) {
            for (int label : checkedLabels(network, path.arcs(), ++number)) {
                loads.merge(label, path.amount(), BigDecimal::add);
            }
            total = total.add(path.amount());
        }
        // Overloads are made good in two ways: by subtracting them all, and by scaling down for the worst one.
        BigDecimal subtracted = total;
        BigDecimal scaled = total;
        for (Map.Entry<Integer, BigDecimal> load : loads.entrySet()) {
            BigDecimal weight = BigDecimal.valueOf(network.weight(load.getKey()));
            if (load.getValue().compareTo(weight) > 0) {
                subtracted = subtracted.subtract(load.getValue().subtract(weight));
                scaled = scaled.min(total.multiply(weight).divide(load.getValue(), 0, RoundingMode.CEILING));
            }
        }
        // Cuts weigh whole numbers, so a bound rounds up.
        return subtracted.max(scaled).setScale(0, RoundingMode.CEILING).longValueExact();
    }

    private static int[] checkedLabels(Network network, int[] arcs, int number) {
        for (int arc : arcs) {
            if (arc < 0 || arc >= network.arcCount()) {
                throw new IllegalArgumentException(
                        "path " + number + " uses arc " + arc + ", which the network does not have");
            }
        }
        if (network.hasAndVertices()) {
            checkDerivation(network, arcs, number);
        } else {
            checkPath(network, arcs, number);
        }
        return Arrays.stream(arcs)
                .map(network::label)
                .filter(label -> label != Network.NO_LABEL)
                .distinct()
                .toArray();
    }

    private static void checkDerivation(Network network, int[] arcs, int number) {
        Set<Integer> reached = new HashSet<>(Set.of(network.source()));
        Map<Integer, Integer> arrived = new HashMap<>();
        for (int arc : Arrays.stream(arcs).distinct().toArray()) {
            int head = network.head(arc);
            if (!reached.contains(network.tail(arc))) {
                throw new IllegalArgumentException(
                        "arc " + arc + " of derivation " + number + " leaves a vertex not yet reached");
            }
            if (!network.isAnd(head) || arrived.merge(head, 1, Integer::sum) == network.inDegree(head)) {
                reached.add(head);
            }
        }
        if (!reached.contains(network.target())) {
            throw new IllegalArgumentException("derivation " + number + " does not reach the target");
        }
    }

    private static void checkPath(Network network, int[] arcs, int number) {
        int vertex = network.source();
        for (int arc : arcs) {
            if (network.tail(arc) != vertex) {
                throw new IllegalArgumentException(
                        "the arcs of path " + number + " do not follow each other from the source");
            }
            vertex = network.head(arc);
        }
        if (vertex != network.target()) {
            throw new IllegalArgumentException("path " + number + " does not end at the target");
        }
    }
}
