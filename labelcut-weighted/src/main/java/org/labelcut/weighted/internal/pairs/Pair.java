package org.labelcut.weighted.internal.pairs;

/** Two vertices, by number. */
record Pair(int source, int target) {
    static Pair ofKey(long key, int vertexCount) {
        return new Pair((int) (key / vertexCount), (int) (key % vertexCount));
    }

    long key(int vertexCount) {
        return (long) source * vertexCount + target;
    }

    Pair reversed() {
        return new Pair(target, source);
    }
}
