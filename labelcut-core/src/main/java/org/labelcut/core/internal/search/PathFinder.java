package org.labelcut.core.internal.search;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;

/**
 * Finds some short source-to-target path in a residual view, or shows that there is none. It searches from both ends and
 * always extends the side with fewer arcs waiting, so a cut near either terminal is confirmed without reading the rest.
 *
 * <p>With AND vertices it finds a derivation. Either side crosses an arc into such a vertex only if the source's side has
 * the other premise.
 */
public final class PathFinder {
    /** Taking up a vertex costs about as much as reading this many arcs. */
    static final int VERTEX_WORK = 6;

    private final CompactNetwork network;
    private final Pacer pacer;
    private final Side fromSource;
    private final Side fromTarget;
    private final IntArrayList path = new IntArrayList();
    private final boolean hasAndVertices;

    /** Whether the target's side passed over an arc into an AND vertex, so that its end proves nothing. */
    private boolean hasPassedOver;

    private int meetingArc;
    private long work;

    /** For checks, which must run to their end. */
    public PathFinder(CompactNetwork network) {
        this(network, Pacer.unlimited());
    }

    public PathFinder(CompactNetwork network, Pacer pacer) {
        this.pacer = pacer;
        this.network = network;
        hasAndVertices = network.hasAndVertices();
        fromSource = new Side(network.forward(), network.vertexCount());
        fromTarget = new Side(network.backward(), network.vertexCount());
    }

    public boolean isConnected(ResidualView view) {
        fromSource.startAt(network.source());
        fromTarget.startAt(network.target());
        hasPassedOver = false;
        while (fromSource.next < fromSource.size && (fromTarget.next < fromTarget.size || hasPassedOver)) {
            boolean met = (fromSource.waitingArcs <= fromTarget.waitingArcs || fromTarget.next == fromTarget.size)
                    ? extend(fromSource, fromTarget, view)
                    : extend(fromTarget, fromSource, view);
            if (met) {
                return true;
            }
        }
        return false;
    }

    /**
     * The arcs of the path that the last search found, in order; of a derivation, each after those that it needs. The list is
     * reused by the next call.
     */
    public IntArrayList path() {
        path.clear();
        if (hasAndVertices) {
            return derivation();
        }
        for (int vertex = network.tail(meetingArc); vertex != network.source(); ) {
            int arc = network.forward().arc(fromSource.reachedBy[vertex]);
            path.add(arc);
            vertex = network.tail(arc);
        }
        IntArrays.reverse(path.elements(), 0, path.size());
        return withArcsToTarget();
    }

    private IntArrayList withArcsToTarget() {
        path.add(meetingArc);
        for (int vertex = network.head(meetingArc); vertex != network.target(); ) {
            int arc = network.backward().arc(fromTarget.reachedBy[vertex]);
            path.add(arc);
            vertex = network.head(arc);
        }
        return path;
    }

    private IntArrayList derivation() {
        int[] lastArcs = withArcsToTarget().toIntArray();
        path.clear();
        IntOpenHashSet derived = IntOpenHashSet.of(network.source());
        derive(network.tail(meetingArc), derived);
        for (int arc : lastArcs) {
            int head = network.head(arc);
            if (network.isAnd(head)) {
                derive(network.otherPremise(head, network.tail(arc)), derived);
                addArcsIntoAnd(head);
            } else {
                path.add(arc);
            }
        }
        return path;
    }

    /** Adds the arcs that derive a vertex of the source's side, apart from those of vertices that are derived already. */
    private void derive(int goal, IntOpenHashSet derived) {
        for (IntArrayList stack = IntArrayList.of(goal); !stack.isEmpty(); ) {
            int vertex = stack.topInt();
            int arc = fromSource.reachedBy[vertex];
            if (derived.contains(vertex)) {
                stack.popInt();
            } else if (!derived.contains(network.tail(arc))) {
                stack.add(network.tail(arc));
            } else if (!network.isAnd(vertex)) {
                path.add(arc);
                derived.add(vertex);
            } else if (!derived.contains(network.otherPremise(vertex, network.tail(arc)))) {
                stack.add(network.otherPremise(vertex, network.tail(arc)));
            } else {
                addArcsIntoAnd(vertex);
                derived.add(vertex);
            }
        }
    }

    private void addArcsIntoAnd(int vertex) {
        path.add(network.inArc(vertex, 0));
        path.add(network.inArc(vertex, 1));
    }

    /** The distinct labels of the path that the last search found, in a new array. */
    public int[] pathLabels() {
        return path().intStream()
                .map(network::label)
                .filter(label -> label != NO_LABEL)
                .distinct()
                .toArray();
    }

    /** The number of arcs read so far: a clock that does not depend on the machine. */
    public long work() {
        return work;
    }

    private boolean extend(Side side, Side other, ResidualView view) {
        Adjacency arcs = side.arcs;
        int vertex = side.queue[side.next++];
        side.waitingArcs -= arcs.degree(vertex);
        work += VERTEX_WORK + arcs.degree(vertex);
        pacer.advance(1 + arcs.degree(vertex));
        for (int position = arcs.start(vertex), end = arcs.end(vertex); position < end; position++) {
            int neighbour = arcs.neighbour(position);
            if (view.isRemoved(arcs.label(position))
                    || (hasAndVertices && lacksPremise(side, vertex, neighbour))
                    || !side.reached.add(neighbour)) {
                continue;
            }
            if (other.reached.contains(neighbour)) {
                meetingArc = arcs.arc(position);
                return true;
            }
            side.reachedBy[neighbour] = position;
            side.queue[side.size++] = neighbour;
            side.waitingArcs += arcs.degree(neighbour);
        }
        return false;
    }

    private boolean lacksPremise(Side side, int vertex, int neighbour) {
        int head = side == fromSource ? neighbour : vertex;
        int tail = side == fromSource ? vertex : neighbour;
        boolean lacks = network.isAnd(head) && !fromSource.reached.contains(network.otherPremise(head, tail));
        hasPassedOver |= lacks && side == fromTarget;
        return lacks;
    }

    private static final class Side {
        final Adjacency arcs;
        final Marks reached;
        final int[] reachedBy;
        final int[] queue;
        int next;
        int size;
        int waitingArcs;

        Side(Adjacency arcs, int vertexCount) {
            this.arcs = arcs;
            reached = new Marks(vertexCount);
            reachedBy = new int[vertexCount];
            queue = new int[vertexCount];
        }

        void startAt(int root) {
            reached.clear();
            reached.add(root);
            queue[0] = root;
            next = 0;
            size = 1;
            waitingArcs = arcs.degree(root);
        }
    }
}
