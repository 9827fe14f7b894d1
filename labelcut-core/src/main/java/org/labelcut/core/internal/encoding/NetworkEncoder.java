package org.labelcut.core.internal.encoding;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.spi.Network;
import org.labelcut.core.internal.network.ArcList;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;

/**
 * Writes a problem's graph as arcs with at most one label each, by the rules that {@link Network} states. A vertex of
 * the graph keeps its number, which is its entry if labels split it.
 */
final class NetworkEncoder {
    private static final int GONE = -2;

    private final Problem problem;
    private final LabeledGraph graph;
    private final Pacer pacer;
    /** Whether a vertex is split even if none of its labels can be cut. */
    private final boolean anyLabelSplits;
    /** For each label of the graph: its number in the network, {@code NO_LABEL} if it is kept, or {@code GONE}. */
    private final int[] networkLabels;
    /** For each vertex of the graph: where its out-arcs start, or {@code GONE}. */
    private final int[] exits;

    private final IntArrayList chain = new IntArrayList();
    private final ArcList arcs;

    /** The vertices that need every edge into them. A source needs none. */
    private final BitSet andVertices = new BitSet();

    private int vertexCount;
    private boolean isAnySplit;

    NetworkEncoder(Problem problem, int[] cuttableLabels, boolean anyLabelSplits, Pacer pacer) {
        this.anyLabelSplits = anyLabelSplits;
        this.problem = problem;
        this.pacer = pacer;
        graph = problem.graph();
        networkLabels = new int[graph.labelCount()];
        Arrays.setAll(networkLabels, label -> problem.weights().isAlreadyCut(label) ? GONE : NO_LABEL);
        for (int i = 0; i < cuttableLabels.length; i++) {
            networkLabels[cuttableLabels[i]] = i;
        }
        vertexCount = graph.vertexCount();
        exits = new int[vertexCount];
        arcs = new ArcList(expectedArcs());
    }

    private int expectedArcs() {
        long count = (long) problem.sources().length + problem.targets().length;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            count += Math.max(1L, graph.edgeLabelCount(edge)) * (graph.isDirected(edge) ? 1 : 2);
            pacer.advance(1);
        }
        return Math.toIntExact(count);
    }

    CompactNetwork encode(long[] weights) {
        for (int vertex = 0; vertex < exits.length; vertex++) {
            exits[vertex] = splitVertex(vertex);
        }
        if (graph.hasAndVertices()) {
            addAndVertices();
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (!andVertices.get(graph.head(edge))) {
                addEdge(edge);
            }
            pacer.advance(1);
        }
        int source = joinSources(problem.sources());
        int target = joinTargets(problem.targets());
        return arcs.toNetwork(vertexCount, source, target, weights, pacer);
    }

    /** After {@link #encode}: each vertex's exit, or an empty array if each is its own. */
    int[] exitsIfAnySplit() {
        return isAnySplit
                ? IntStream.range(0, exits.length).map(this::exitOrSelf).toArray()
                : new int[0];
    }

    private int splitVertex(int vertex) {
        chain.clear();
        for (int i = 0; i < graph.vertexLabelCount(vertex); i++) {
            if (!extendChain(graph.vertexLabel(vertex, i))) {
                return GONE;
            }
        }
        if (anyLabelSplits ? graph.vertexLabelCount(vertex) == 0 : chain.isEmpty()) {
            return vertex;
        }
        int exit = vertexCount++;
        isAnySplit = true;
        addChain(vertex, exit, false);
        return exit;
    }

    private void addAndVertices() {
        IntStream.range(0, graph.vertexCount()).filter(graph::isAnd).forEach(andVertices::set);
        BitSet sources = new BitSet();
        Arrays.stream(problem.sources()).forEach(sources::set);
        andVertices.andNot(sources);
        int[] edges = IntStream.range(0, graph.edgeCount())
                .filter(edge -> andVertices.get(graph.head(edge)))
                .toArray();
        // Premises that are sources come last, so that each is joined to the derived ones alone and can be reduced.
        IntArrays.stableSort(
                edges,
                (a, b) -> graph.head(a) != graph.head(b)
                        ? graph.head(a) - graph.head(b)
                        : Boolean.compare(sources.get(graph.tail(a)), sources.get(graph.tail(b))));
        for (int from = 0, to = 0; from < edges.length; from = to) {
            while (to < edges.length && graph.head(edges[to]) == graph.head(edges[from])) {
                to++;
            }
            pacer.advance(to - from);
            addPremises(graph.head(edges[from]), Arrays.copyOfRange(edges, from, to));
        }
    }

    /** Joins the edges into an AND vertex two at a time. If one is of no use, the vertex gets no way in. */
    private void addPremises(int vertex, int[] edges) {
        if (edges.length == 1) {
            addEdge(edges[0]);
        } else if (Arrays.stream(edges).allMatch(this::loadChain)) {
            int joined = endOfPremise(edges[0]);
            for (int i = 1; i < edges.length; i++) {
                int next = i == edges.length - 1 ? vertex : vertexCount++;
                arcs.addAnd(joined, endOfPremise(edges[i]), next);
                joined = next;
            }
        }
    }

    /** A vertex that is reached exactly when the edge stands and its tail is reached. */
    private int endOfPremise(int edge) {
        loadChain(edge);
        if (chain.isEmpty()) {
            return exits[graph.tail(edge)];
        }
        int end = vertexCount++;
        addChain(exits[graph.tail(edge)], end, false);
        return end;
    }

    /** Makes an edge's labels the chain. Returns false if the edge is a loop or is already cut. */
    private boolean loadChain(int edge) {
        if (graph.tail(edge) == graph.head(edge)
                || exits[graph.tail(edge)] == GONE
                || exits[graph.head(edge)] == GONE) {
            return false;
        }
        chain.clear();
        for (int i = 0; i < graph.edgeLabelCount(edge); i++) {
            if (!extendChain(graph.edgeLabel(edge, i))) {
                return false;
            }
        }
        return true;
    }

    private void addEdge(int edge) {
        if (!loadChain(edge)) {
            return;
        }
        int tail = graph.tail(edge);
        int head = graph.head(edge);
        boolean twoWay = !graph.isDirected(edge);
        boolean endsAreWhole = exits[tail] == tail && exits[head] == head;
        addChain(exits[tail], head, twoWay && endsAreWhole);
        if (twoWay && !endsAreWhole) {
            addChain(exits[head], tail, false);
        }
    }

    /** Returns false if the label is already cut. */
    private boolean extendChain(int graphLabel) {
        int label = networkLabels[graphLabel];
        if (label >= 0) {
            chain.add(label);
        }
        return label != GONE;
    }

    private void addChain(int from, int to, boolean twoWay) {
        int length = Math.max(1, chain.size());
        int tail = from;
        for (int i = 0; i < length; i++) {
            int head = i == length - 1 ? to : vertexCount++;
            int label = chain.isEmpty() ? NO_LABEL : chain.getInt(i);
            arcs.add(tail, head, label);
            if (twoWay) {
                arcs.add(head, tail, label);
            }
            tail = head;
        }
    }

    private int joinSources(int[] sources) {
        if (sources.length == 1) {
            return sources[0];
        }
        int joined = vertexCount++;
        for (int source : sources) {
            arcs.add(joined, source, NO_LABEL);
        }
        return joined;
    }

    private int joinTargets(int[] targets) {
        if (targets.length == 1 && !andVertices.get(targets[0])) {
            return exitOrSelf(targets[0]);
        }
        int joined = vertexCount++;
        for (int target : targets) {
            arcs.add(exitOrSelf(target), joined, NO_LABEL);
        }
        return joined;
    }

    private int exitOrSelf(int vertex) {
        return exits[vertex] == GONE ? vertex : exits[vertex];
    }
}
