package org.labelcut.io.internal.reading.audit;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.meaning.WideEnds;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Signs that one end of an edge stands for many vertices, which were then read as having no such edge. */
final class WideEndAudit {
    private static final String ADVICE = "; --expand-ends gives each of them the edge";

    private WideEndAudit() {}

    /** @param punctuated the vertices whose names could be lists or subnets */
    static void run(AuditedGraph audited, BitSet punctuated) {
        RawGraph raw = audited.raw();
        LabeledGraph graph = audited.graph();
        if (OptionTable.EXPAND_ENDS.isSetIn(raw.options())) {
            return;
        }
        WideEnds wide = new WideEnds(
                graph.vertexCount(),
                graph::vertexName,
                name -> graph.findVertex(name).orElse(-1));
        int[] suspects = punctuated.stream().limit(LabelAudit.MAX_VALUES).toArray();
        Arrays.stream(suspects)
                .filter(vertex -> !raw.declarations.has(vertex))
                .mapToObj(graph::vertexName)
                .filter(name -> !wide.listedIn(name).isEmpty())
                .findFirst()
                .ifPresent(name -> raw.report(NoteKind.ENDS_LIKE_LISTS.doubt(
                        Names.quote(name) + " was read as one vertex, but looks like a list of others" + ADVICE)));
        // A file that declares a vertex called all, as a graph of make's targets does, means it.
        wide.forEverything()
                .filter(vertex -> graph.vertexCount() > 2
                        && !(raw.declarations.has(vertex)
                                && graph.vertexName(vertex).equalsIgnoreCase("all")))
                .findFirst()
                .ifPresent(vertex -> raw.report(NoteKind.WIDE_ENDS.doubt(Names.quote(graph.vertexName(vertex))
                        + " was read as one vertex, but may stand for all others" + ADVICE)));
        checkHolders(audited, wide, suspects);
    }

    /** A map of a network joins each host to its subnet by an edge, and means no more than that. So it is with wildcards. */
    private static void checkHolders(AuditedGraph audited, WideEnds wide, int[] suspects) {
        LabeledGraph graph = audited.graph();
        LongOpenHashSet joined = new LongOpenHashSet();
        int wildcards = 0;
        for (int subnet : suspects) {
            List<Integer> members = new ArrayList<>(wide.inSubnet(subnet));
            // A file that declares 0.0.0.0/0 as a vertex mostly means the Internet outside its hosts.
            if (!audited.raw().declarations.has(subnet)) {
                wide.namedHostsIn(subnet).forEach(members::add);
            }
            if (graph.vertexName(subnet).contains("*") && wildcards++ < LabelAudit.MAX_WILDCARDS) {
                wide.matching(subnet).forEach(members::add);
            }
            for (int member : members) {
                if (joined.isEmpty()) {
                    IntStream.range(0, graph.edgeCount())
                            .forEach(edge -> joined.add(pair(graph.tail(edge), graph.head(edge))));
                }
                if (!joined.contains(pair(subnet, member))) {
                    audited.raw()
                            .report(NoteKind.WIDE_ENDS.doubt(Names.quote(graph.vertexName(subnet))
                                    + " was read as one vertex, but holds others, such as "
                                    + Names.quote(graph.vertexName(member)) + ADVICE));
                    return;
                }
            }
        }
    }

    private static long pair(int one, int other) {
        return ((long) Math.min(one, other) << Integer.SIZE) | Math.max(one, other);
    }
}
