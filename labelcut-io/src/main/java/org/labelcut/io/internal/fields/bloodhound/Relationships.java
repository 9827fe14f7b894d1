package org.labelcut.io.internal.fields.bloodhound;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** A graph's edges as BloodHound's relationships: one-way, each of one kind, and one for each kind and pair of ends. For one thread. */
public final class Relationships {
    private final RawGraph raw;
    private final Column kinds;
    private final List<String> kindByCode;

    public Relationships(RawGraph raw) {
        this.raw = raw;
        raw.setDirection(true);
        kinds = raw.kindColumn().orElseGet(() -> {
            if (raw.edgeCount() > 0) {
                throw raw.error("BloodHound's edges have a kind, but " + raw.edgeAttributes.describe());
            }
            return new Column("kind", true, null);
        });
        kindByCode = IntStream.range(0, kinds.codeCount())
                .mapToObj(code -> kinds.readable(code, raw::error).text())
                .toList();
    }

    public Column kinds() {
        return kinds;
    }

    public boolean isContainment(int edge) {
        return EdgeKinds.isContainment(kind(edge));
    }

    private String kind(int edge) {
        return kindByCode.get(kinds.code(edge));
    }

    /** Clears the edges that an attacker cannot take, and the repeats of a relationship. */
    public void keepTraversable(BitSet edges) {
        noteMissingDcSync(edges);
        Map<String, LongOpenHashSet> endsByKind = new TreeMap<>();
        Set<String> closedKinds = new TreeSet<>();
        int closed = 0;
        int repeats = 0;
        for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
            if (!EdgeKinds.isTraversable(kind(edge))) {
                closedKinds.add(kind(edge));
                closed++;
                edges.clear(edge);
            } else if (!endsByKind
                    .computeIfAbsent(kind(edge), unseen -> new LongOpenHashSet())
                    .add(ends(edge))) {
                repeats++;
                edges.clear(edge);
            }
        }
        if (closed > 0) {
            raw.report(NoteKind.EDGES_LEFT_OUT.note("left out " + Names.count(closed, "edge")
                    + " of kinds that cannot be traversed: " + Names.list(closedKinds)));
        }
        if (repeats > 0) {
            raw.report(NoteKind.EDGES_MERGED.note("dropped " + Names.count(repeats, "repeat") + " of a relationship"));
        }
        noteUnknown(endsByKind.keySet());
    }

    void noteUnknown(Set<String> present) {
        List<String> unknown = present.stream()
                .filter(kind -> !kind.isEmpty() && !EdgeKinds.isKnown(kind))
                .toList();
        if (!unknown.isEmpty()) {
            raw.report(NoteKind.UNKNOWN_KINDS.note("kept the edges of " + Names.count(unknown.size(), "unknown kind")
                    + " as ones that an attacker can take: " + Names.list(unknown)
                    + "; --already-cut KIND takes one out"));
        }
    }

    private long ends(int edge) {
        return ((long) raw.ends.tail(edge) << Integer.SIZE) | raw.ends.head(edge);
    }

    /** The two rights make a DCSync together, so a graph that has them and no such edge was probably never analysed. */
    private void noteMissingDcSync(BitSet edges) {
        Set<String> present = edges.stream().mapToObj(this::kind).collect(Collectors.toSet());
        if (present.containsAll(List.of("GetChanges", "GetChangesAll")) && !present.contains("DCSync")) {
            raw.report(
                    NoteKind.DERIVED_EDGES_MISSING.note(
                            "it has GetChanges and GetChangesAll but no DCSync, so it may lack the edges that BloodHound derives; --causes derives them"));
        }
    }
}
