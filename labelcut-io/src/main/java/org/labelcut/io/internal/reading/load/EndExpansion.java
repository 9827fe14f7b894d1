package org.labelcut.io.internal.reading.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.meaning.WideEnds;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Limits;
import org.labelcut.io.internal.text.ListText;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Where the user asks for it, gives an edge whose end stands for many vertices a copy for each of them. For one thread. */
final class EndExpansion {
    private final RawGraph raw;
    /** By wide vertex, all that it stands for. A subnet or wildcard also stands for itself: its hosts that have no name. */
    private final Map<Integer, int[]> members = new HashMap<>();

    private final BitSet lists = new BitSet();

    private EndExpansion(RawGraph raw) {
        this.raw = raw;
    }

    static void apply(RawGraph raw, BitSet keptEdges) {
        if (OptionTable.EXPAND_ENDS.isSetIn(raw.options())) {
            EndExpansion expansion = new EndExpansion(raw);
            expansion.findMembers();
            expansion.copyEdges(keptEdges);
            expansion.dropLists();
        }
    }

    private WideEnds wideEnds() {
        return new WideEnds(raw.ends.vertexCount(), raw.ends::vertexId, raw.ends::findVertex);
    }

    /** Lists come first, since their items may be new vertices that lie in a subnet, or subnets themselves. */
    private void findMembers() {
        WideEnds before = wideEnds();
        Map<Integer, List<String>> items = new LinkedHashMap<>();
        for (int vertex = 0; vertex < raw.ends.vertexCount(); vertex++) {
            String name = raw.ends.vertexId(vertex);
            List<String> listed = before.listedIn(name);
            // The user has said that there are lists, so a plain separator needs no item that is a vertex already.
            listed = listed.isEmpty() && name.matches("(?s).*[;|\n].*")
                    ? ListText.parts(name.replaceAll("[|\n]", ";"), ";")
                    : listed;
            if (!listed.isEmpty() && !listed.contains(name)) {
                items.put(vertex, listed);
                lists.set(vertex);
            }
        }
        items.values().forEach(listed -> listed.forEach(raw.ends::addVertex));
        WideEnds wide = wideEnds();
        int[] all = IntStream.range(0, raw.ends.vertexCount())
                .filter(vertex -> !lists.get(vertex))
                .toArray();
        for (int vertex : all) {
            List<Integer> inside = new ArrayList<>(wide.inSubnet(vertex));
            wide.namedHostsIn(vertex).filter(host -> !lists.get(host)).forEach(inside::add);
            wide.matching(vertex).filter(host -> !lists.get(host)).forEach(inside::add);
            if (!inside.isEmpty()) {
                members.put(
                        vertex,
                        IntStream.concat(IntStream.of(vertex), inside.stream().mapToInt(member -> member))
                                .toArray());
            }
        }
        wide.forEverything().forEach(vertex -> members.put(vertex, all));
        // An item that is a list itself is shorter than the list that holds it.
        lists.stream()
                .boxed()
                .sorted(Comparator.comparingInt(
                        vertex -> raw.ends.vertexId(vertex).length()))
                .forEach(vertex -> members.put(
                        vertex,
                        Objects.requireNonNull(items.get(vertex)).stream()
                                .mapToInt(raw.ends::findVertex)
                                .flatMap(item -> Arrays.stream(membersOf(item)))
                                .distinct()
                                .toArray()));
    }

    private int[] membersOf(int vertex) {
        return members.getOrDefault(vertex, new int[] {vertex});
    }

    private void copyEdges(BitSet keptEdges) {
        int[] wide = keptEdges.stream()
                .filter(edge -> members.containsKey(raw.ends.tail(edge)) || members.containsKey(raw.ends.head(edge)))
                .toArray();
        long total = Arrays.stream(wide)
                .mapToLong(edge -> (long) membersOf(raw.ends.tail(edge)).length * membersOf(raw.ends.head(edge)).length)
                .sum();
        if (total > Limits.MAX_EXPANDED_EDGES) {
            throw raw.error("--expand-ends would make more than the limit of " + Limits.MAX_EXPANDED_EDGES + " edges");
        }
        int before = raw.edgeCount();
        for (int edge : wide) {
            int ownTail = raw.ends.tail(edge);
            int ownHead = raw.ends.head(edge);
            for (int tail : membersOf(ownTail)) {
                for (int head : membersOf(ownHead)) {
                    if (tail != head && (tail != ownTail || head != ownHead)) {
                        keptEdges.set(raw.copyEdge(edge, tail, head));
                    }
                }
            }
            keptEdges.set(edge, !lists.get(ownTail) && !lists.get(ownHead));
        }
        if (wide.length > 0) {
            raw.report(NoteKind.ENDS_EXPANDED.note(
                    "made " + Names.count(raw.edgeCount() - before, "edge") + " for the vertices in "
                            + Names.list(members.keySet().stream()
                                    .sorted()
                                    .map(raw.ends::vertexId)
                                    .toList())));
        }
    }

    /** A list has no edge left, so any vertex can stand for it. */
    private void dropLists() {
        if (!lists.isEmpty()) {
            raw.mergeVertices(IntStream.range(0, raw.ends.vertexCount())
                    .map(vertex -> lists.get(vertex) ? membersOf(vertex)[0] : vertex)
                    .toArray());
        }
    }
}
