package org.labelcut.exact.internal.separation;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.Chains;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.core.internal.search.VertexHeap;

/**
 * Dijkstra's algorithm from one terminal, in which a label that is already on the path costs nothing again. The exact
 * problem is NP-hard, so each vertex keeps only its first few paths: the width of the search. A path is a number, and
 * knows its last vertex, its last {@linkplain Chains link} and the path that it extends. For one thread.
 *
 * <p>A path that crosses an arc into an AND vertex takes along a <i>side path</i>: one from the source to the other premise. So
 * it stands for a derivation, as in Knuth's generalization of the algorithm.
 */
final class LabelDijkstra {
    static final int NO_PATH = -1;

    private static final double FULL = -1;
    /** Breaks ties towards few arcs; without it, paths wander through everything that costs nothing. */
    private static final double ARC_LENGTH = 1e-8;

    private final CompactNetwork network;

    /** The search from the source, which has the side paths; perhaps this one. */
    private final LabelDijkstra fromSource;

    private final Adjacency arcs;
    private final int root;
    private final int otherTerminal;
    private final LabelLengths lengths;
    private final LabelSets sets;
    private final LinkSets linkSets;
    private final VertexHeap heap = new VertexHeap();
    private final IntArrayList touched = new IntArrayList();
    /** A new path to the vertex must be shorter than this; {@link #FULL} once the vertex has all its paths. */
    private final double[] thresholds;

    private final int[] settledCounts;
    /** The vertex's last settled path, or while it has none, its shortest waiting one. */
    private final int[] latestPaths;

    private int[] vertices = new int[64];
    private int[] parents = new int[64];

    /** Set where a path's last arc enters an AND vertex. It grows only when it is used. */
    private int[] sidePaths = IntArrays.EMPTY_ARRAY;

    private final IntArrayList sidePathsToRead = new IntArrayList();
    private final IntOpenHashSet sidePathsSeen = new IntOpenHashSet();
    private int[] lastLinks = new int[64];
    private int[] labelSets = new int[64];
    private int[] earlierPaths = new int[64];
    private double[] distances = new double[64];
    private int pathCount;
    private int width;
    private double thresholdDecay;
    long work;

    /** It searches from the target if it is given the search from the source. */
    LabelDijkstra(
            CompactNetwork network,
            Chains chains,
            int root,
            int otherTerminal,
            @Nullable LabelDijkstra fromSource,
            LabelLengths lengths,
            LabelSets sets) {
        boolean forward = fromSource == null;
        this.network = network;
        this.fromSource = fromSource == null ? this : fromSource;
        this.lengths = lengths;
        this.sets = sets;
        arcs = forward ? chains.forward() : chains.backward();
        linkSets = new LinkSets(chains, lengths, sets);
        this.root = root;
        this.otherTerminal = otherTerminal;
        thresholds = new double[network.vertexCount()];
        settledCounts = new int[thresholds.length];
        latestPaths = new int[thresholds.length];
        Arrays.fill(thresholds, LabelLengths.HORIZON);
        Arrays.fill(latestPaths, NO_PATH);
    }

    void start(int pathsPerVertex) {
        for (int i = 0; i < touched.size(); i++) {
            int vertex = touched.getInt(i);
            thresholds[vertex] = LabelLengths.HORIZON;
            settledCounts[vertex] = 0;
            latestPaths[vertex] = NO_PATH;
        }
        touched.clear();
        heap.clear();
        width = pathsPerVertex;
        thresholdDecay = 1 - 1.0 / width;
        pathCount = 0;
        work = 0;
        addPath(root, 0, NO_PATH, NO_LABEL, LabelSets.EMPTY);
    }

    boolean isExhausted() {
        return heap.isEmpty();
    }

    /** The length of the next path to be settled; if there is none, a length that no violated path reaches. */
    double radius() {
        return heap.isEmpty() ? LabelLengths.HORIZON : heap.minKey();
    }

    /** Settles the shortest waiting path, or returns {@link #NO_PATH} if its vertex has no use for it. */
    int settleNext() {
        int path = heap.pop();
        int vertex = vertices[path];
        if (thresholds[vertex] == FULL) {
            return NO_PATH;
        }
        int link = lastLinks[path];
        int set = Chains.hasSeveralLabels(link) ? linkSets.with(labelSets[path], link) : labelSets[path];
        int extraBit = Chains.hasSeveralLabels(link) ? LabelSets.UNTRACKED : lengths.bitOf(link);
        if (isDominated(vertex, set, extraBit)) {
            return NO_PATH;
        }
        labelSets[path] = sets.with(set, extraBit);
        earlierPaths[path] = settledCounts[vertex] == 0 ? NO_PATH : latestPaths[vertex];
        latestPaths[vertex] = path;
        if (++settledCounts[vertex] == width) {
            thresholds[vertex] = FULL;
        }
        return path;
    }

    /** Continues a settled path by each link, unless it has arrived. */
    void extend(int path) {
        int vertex = vertices[path];
        if (vertex == otherTerminal) {
            return;
        }
        double distance = distances[path] + ARC_LENGTH;
        int set = labelSets[path];
        int cameFrom = parents[path] == NO_PATH ? vertex : vertices[parents[path]];
        work += 8 + arcs.degree(vertex);
        for (int position = arcs.start(vertex), end = arcs.end(vertex); position < end; position++) {
            int neighbour = arcs.neighbour(position);
            if (thresholds[neighbour] > distance && neighbour != cameFrom) {
                if (network.isAnd(fromSource == this ? neighbour : vertex)) {
                    extendAcrossAnd(path, vertex, neighbour);
                    continue;
                }
                int link = arcs.label(position);
                double reached;
                if (Chains.hasSeveralLabels(link)) {
                    reached = distance + linkSets.addedLength(set, link);
                    work += 8;
                } else {
                    reached = sets.holds(set, lengths.bitOf(link)) ? distance : distance + lengths.of(link);
                }
                if (reached < thresholds[neighbour]) {
                    addPath(neighbour, reached, path, link, set);
                }
            }
        }
    }

    private void extendAcrossAnd(int path, int vertex, int neighbour) {
        int premise =
                fromSource == this ? network.otherPremise(neighbour, vertex) : network.otherPremise(vertex, neighbour);
        double shortest = thresholds[neighbour];
        int best = NO_PATH;
        int side = fromSource.settledCounts[premise] == 0 ? NO_PATH : fromSource.latestPaths[premise];
        for (; side != NO_PATH; side = fromSource.earlierPaths[side]) {
            work += 8;
            double length = joinedLength(path, fromSource, side);
            if (length < shortest) {
                shortest = length;
                best = side;
            }
        }
        if (best != NO_PATH) {
            sidePaths = IntArrays.grow(sidePaths, pathCount + 1);
            sidePaths[pathCount] = best;
            addPath(neighbour, shortest, path, NO_LABEL, sets.union(labelSets[path], fromSource.labelSets[best]));
        }
    }

    /** Whether a settled path to the vertex has no label that the new one lacks. */
    private boolean isDominated(int vertex, int set, int extraBit) {
        int earlier = settledCounts[vertex] == 0 ? NO_PATH : latestPaths[vertex];
        for (; earlier != NO_PATH; earlier = earlierPaths[earlier]) {
            work += 4;
            if (sets.isWithin(labelSets[earlier], set, extraBit)) {
                return true;
            }
        }
        return false;
    }

    /** The vertices that have a path, settled or waiting. */
    IntList touched() {
        return touched;
    }

    double distance(int path) {
        return distances[path];
    }

    int vertex(int path) {
        return vertices[path];
    }

    int latestPath(int vertex) {
        return latestPaths[vertex];
    }

    /** The path that was settled at the same vertex before this one. */
    int earlierPath(int path) {
        return earlierPaths[path];
    }

    /** The length of a settled path joined to one of the other search's, with each label counted once. */
    double joinedLength(int path, LabelDijkstra other, int otherPath) {
        double shared = sets.sharedLength(labelSets[path], other.labelSets[otherPath], lengths);
        // A waiting path's set still lacks the labels of its last link.
        int last = other.lastLinks[otherPath];
        if (Chains.hasSeveralLabels(last)) {
            shared += linkSets.sharedLength(labelSets[path], other.labelSets[otherPath], last);
        } else if (sets.holds(labelSets[path], lengths.bitOf(last))
                && !sets.holds(other.labelSets[otherPath], lengths.bitOf(last))) {
            shared += lengths.of(last);
        }
        return distances[path] + other.distances[otherPath] - shared;
    }

    /** Adds those of a path's labels that are not yet marked. */
    void collectLabels(int path, Marks seen, IntArrayList labels) {
        collectOwnLabels(path, seen, labels, sidePathsToRead);
        while (!sidePathsToRead.isEmpty()) {
            int side = sidePathsToRead.popInt();
            if (sidePathsSeen.add(side)) {
                fromSource.collectOwnLabels(side, seen, labels, sidePathsToRead);
            }
        }
        sidePathsSeen.clear();
    }

    private void collectOwnLabels(int path, Marks seen, IntArrayList labels, IntArrayList sides) {
        for (int step = path; parents[step] != NO_PATH; step = parents[step]) {
            if (network.isAnd(vertices[fromSource == this ? step : parents[step]])) {
                sides.add(sidePaths[step]);
            }
            if (Chains.hasSeveralLabels(lastLinks[step])) {
                linkSets.collectLabels(lastLinks[step], seen, labels);
            } else if (lastLinks[step] != NO_LABEL && seen.add(lastLinks[step])) {
                labels.add(lastLinks[step]);
            }
        }
    }

    private void addPath(int vertex, double distance, int parent, int link, int parentSet) {
        if (pathCount == vertices.length) {
            grow();
        }
        int path = pathCount++;
        vertices[path] = vertex;
        parents[path] = parent;
        lastLinks[path] = link;
        labelSets[path] = parentSet;
        earlierPaths[path] = NO_PATH;
        distances[path] = distance;
        int latest = latestPaths[vertex];
        if (latest == NO_PATH) {
            touched.add(vertex);
        }
        if (latest == NO_PATH || (settledCounts[vertex] == 0 && distance < distances[latest])) {
            latestPaths[vertex] = path;
        }
        // With a width of 1 this is the length to beat. With more, it is an estimate that falls towards the length of
        // the longest path worth keeping.
        thresholds[vertex] = distance + (thresholds[vertex] - distance) * thresholdDecay;
        work += 12;
        heap.push(path, distance);
    }

    private void grow() {
        int capacity = 2 * pathCount;
        vertices = Arrays.copyOf(vertices, capacity);
        parents = Arrays.copyOf(parents, capacity);
        lastLinks = Arrays.copyOf(lastLinks, capacity);
        labelSets = Arrays.copyOf(labelSets, capacity);
        earlierPaths = Arrays.copyOf(earlierPaths, capacity);
        distances = Arrays.copyOf(distances, capacity);
    }
}
