package org.labelcut.weighted.internal.pairs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Some of a graph's vertices. A side of a cut is mostly tiny or nearly everything, and then takes little room. */
final class VertexSet {
    private VertexSet() {}

    static IntPredicate copyOf(IntPredicate isMember, int vertexCount) {
        BitSet members = new BitSet(vertexCount);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            if (isMember.test(vertex)) {
                members.set(vertex);
            }
        }
        int size = members.cardinality();
        if (Math.min(size, vertexCount - size) > vertexCount / Integer.SIZE) {
            return members::get;
        }
        boolean listsMembers = size <= vertexCount / 2;
        if (!listsMembers) {
            members.flip(0, vertexCount);
        }
        int[] listed = members.stream().toArray();
        return vertex -> (Arrays.binarySearch(listed, vertex) >= 0) == listsMembers;
    }
}
