package org.labelcut.weighted.internal.twostage;

import static org.labelcut.api.spi.Network.NO_LABEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.labelcut.api.internal.testing.BruteForce;
import org.labelcut.api.spi.Network;

/** The multigraph of Section 5.1 with every copy built, and Algorithm 4.1's steps on it as the paper words them. */
final class LiteralMultigraph {
    static final int UNREACHED = Integer.MAX_VALUE / 2;

    /** Copy 0 stands for a forbidden label. */
    record Copy(int label, int number) {}

    record Edge(int tail, int head, Copy copy) {
        int length() {
            return copy.number() == 0 ? 0 : 1;
        }
    }

    private final Network network;
    final List<Edge> edges = new ArrayList<>();
    /** The paper's A1. */
    final Set<Copy> removed = new HashSet<>();

    LiteralMultigraph(Network network, IntToLongFunction copies) {
        this.network = network;
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int label = network.label(arc);
            long count = label == NO_LABEL ? Multigraph.FORBIDDEN : copies.applyAsLong(label);
            for (int number = count < 0 ? 0 : 1; number <= Math.max(0, count); number++) {
                edges.add(new Edge(network.tail(arc), network.head(arc), new Copy(label, number)));
            }
        }
    }

    /** By Bellman and Ford. */
    int[] distances() {
        int[] distances = new int[network.vertexCount()];
        Arrays.fill(distances, UNREACHED);
        distances[network.source()] = 0;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Edge edge : edges) {
                if (distances[edge.tail()] + edge.length() < distances[edge.head()]) {
                    distances[edge.head()] = distances[edge.tail()] + edge.length();
                    changed = true;
                }
            }
        }
        return distances;
    }

    int distance() {
        return distances()[network.target()];
    }

    /** The path that takes the first remaining copy of each of these arcs, if they all still have one. */
    Optional<List<Edge>> pathAlong(int[] arcs) {
        List<Edge> path = Arrays.stream(arcs)
                .mapToObj(arc -> edges.stream()
                        .filter(edge -> edge.tail() == network.tail(arc)
                                && edge.head() == network.head(arc)
                                && edge.copy().label() == network.label(arc))
                        .findFirst())
                .flatMap(Optional::stream)
                .toList();
        return path.size() == arcs.length ? Optional.of(path) : Optional.empty();
    }

    /** Steps 7 and 8. */
    void remove(List<Edge> path) {
        path.stream().filter(edge -> edge.length() == 1).forEach(edge -> removed.add(edge.copy()));
        edges.removeIf(edge -> removed.contains(edge.copy()));
    }

    /** Steps 10 and 11. */
    List<Edge> thinnestLayer() {
        int[] distances = distances();
        return IntStream.range(0, distances[network.target()])
                .mapToObj(layer -> edges.stream()
                        .filter(edge -> distances[edge.tail()] == layer && distances[edge.head()] == layer + 1)
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    long copiesLeft(int label) {
        return edges.stream()
                .map(Edge::copy)
                .filter(copy -> copy.label() == label)
                .distinct()
                .count();
    }

    int multiplicity() {
        return Collections.max(edges.stream()
                .collect(Collectors.toMap(edge -> List.of(edge.tail(), edge.head()), Edge::length, Integer::sum))
                .values());
    }

    /** The optimum in copies. Part of a group cuts nothing, so it is enough to try whole groups. */
    long optimum() {
        Set<Copy> admissible = edges.stream()
                .filter(edge -> edge.length() == 1)
                .map(Edge::copy)
                .collect(Collectors.toSet());
        return LongStream.range(0, 1L << network.labelCount())
                .filter(subset -> BruteForce.isCut(
                        network, label -> (subset >> label & 1) == 1 && admissible.contains(new Copy(label, 1))))
                .map(subset -> admissible.stream()
                        .filter(copy -> (subset >> copy.label() & 1) == 1)
                        .count())
                .min()
                .orElseThrow();
    }
}
