package org.labelcut.io.internal.generate;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The edges of each family. */
final class Shapes {
    private Shapes() {}

    static void random(Draft draft) {
        int vertices = draft.get("n");
        draft.require(
                vertices > 1 && vertices <= 20_000 && draft.get("density") <= 100,
                "2 <= n <= 20000 and density <= 100");
        draft.terminals(0, vertices - 1, 1);
        for (int from = 0; from < vertices; from++) {
            for (int to = from + 1; to < vertices; to++) {
                if (draft.uniform(100) < draft.get("density")) {
                    draft.edge(from, to, Draft.label(draft.uniform(draft.get("q"))));
                }
            }
        }
    }

    /**
     * Only the first k labels cross between the two halves. Each lies on a path whose other two labels are no lighter and
     * on no other such path, so no cut is cheaper.
     */
    static void planted(Draft draft) {
        int half = draft.get("n") / 2;
        int size = draft.get("k");
        draft.require(3 * size <= draft.get("q") && 2 * size <= half, "3k <= q and 4k <= n");
        int weight = (draft.get("wmax") + 1) / 2;
        draft.terminals(0, half, size);
        for (int i = 0; i < size; i++) {
            int[] stops = {i, size + i, half + size + i, half + i};
            int[] labels = {size + i, i, 2 * size + i};
            for (int step = 0; step < labels.length; step++) {
                draft.edge(stops[step], stops[step + 1], Draft.label(labels[step]));
                draft.weigh(
                        Draft.label(labels[step]),
                        weight + (labels[step] == i ? 0L : draft.uniform(draft.get("wmax") - weight + 1)));
            }
        }
        for (int edge = 0; edge < draft.get("m"); edge++) {
            int from = draft.uniform(2 * half);
            boolean crosses = draft.chance(0.1);
            int to = draft.uniform(half) + ((from < half) == crosses ? half : 0);
            draft.edge(from, to, Draft.label(draft.uniform(crosses ? size : draft.get("q"))));
        }
    }

    /**
     * Complete layers with a label for each edge, but for one gap in the middle that has a single label. Every path is
     * longer than a layer cut is thick, so both stages pay width², which is about n<sup>2/3</sup>.
     */
    static void trap(Draft draft) {
        int width = draft.get("width");
        draft.require(width <= 60, "width <= 60");
        int gaps = width * width + 1;
        draft.terminals(0, gaps * width, width);
        for (int from = 0; from < gaps * width; from++) {
            for (int to = 0; to < width; to++) {
                String label = from / width == gaps / 2 ? "key" : Draft.label(from * width + to);
                draft.edge(from, (from / width + 1) * width + to, label);
                draft.weigh(label, 1);
            }
        }
    }

    static void sparse(Draft draft) {
        int vertices = draft.get("n");
        int terminals = draft.get("k");
        draft.require(2 * terminals <= vertices, "2k <= n");
        draft.terminals(0, vertices - terminals, terminals);
        for (int edge = 0; edge < draft.get("m"); edge++) {
            draft.edge(draft.uniform(vertices), draft.uniform(vertices), Draft.label(draft.uniform(draft.get("q"))));
        }
    }

    static void grid(Draft draft) {
        lattice(draft, () -> draft.uniform(draft.get("q")));
    }

    static void unique(Draft draft) {
        lattice(draft, new AtomicInteger()::getAndIncrement);
    }

    private static void lattice(Draft draft, IntSupplier labels) {
        int height = draft.get("h");
        draft.require(
                draft.get("w") > 1 && (long) draft.get("w") * height < Integer.MAX_VALUE, "w >= 2 and w * h < 2^31");
        int cells = draft.get("w") * height;
        draft.terminals(0, cells - height, height);
        for (int cell = 0; cell < cells; cell++) {
            if (cell >= height) {
                draft.edge(cell - height, cell, Draft.label(labels.getAsInt()));
            }
            if (cell % height > 0) {
                draft.edge(cell - 1, cell, Draft.label(labels.getAsInt()));
            }
        }
    }

    /** Most steps lead to the next layer. Those out of even layers always have a fix, so a cut exists. */
    static void attack(Draft draft) {
        int width = draft.get("width");
        draft.require(
                draft.get("layers") > 1 && (long) draft.get("layers") * width < Integer.MAX_VALUE,
                "layers >= 2 and layers * width < 2^31");
        int lastLayer = (draft.get("layers") - 1) * width;
        draft.terminals(0, lastLayer, width);
        for (int state = 0; state < lastLayer; state++) {
            int layer = state / width;
            for (int step = 0; step < draft.get("fan"); step++) {
                int nextLayer = layer > 0 && draft.chance(0.2) ? layer - draft.uniform(2) : layer + 1;
                int next = nextLayer * width + draft.uniform(width);
                if (layer % 2 == 1 && draft.chance(0.2)) {
                    draft.edge(state, next);
                } else {
                    draft.edge(state, next, Draft.label(draft.skewed(draft.get("q"))));
                }
            }
        }
    }

    /** Sites are numbered from west to east, and a junction of the grid is x * side + y. */
    static void ducts(Draft draft) {
        int side = draft.get("side");
        int count = draft.get("n");
        draft.require(2 * draft.get("k") <= count && side <= 40_000, "2k <= n and side <= 40000");
        int[] sites = IntStream.generate(() -> draft.uniform(side * side))
                .limit(count)
                .sorted()
                .toArray();
        draft.terminals(0, count - draft.get("k"), draft.get("k"));
        int misses = 0;
        for (int link = 0; link < draft.get("links"); ) {
            int from = draft.uniform(count);
            int to = draft.uniform(count);
            int length =
                    Math.abs(sites[from] / side - sites[to] / side) + Math.abs(sites[from] % side - sites[to] % side);
            if (length > 0 && length <= draft.get("reach")) {
                draft.edge(from, to, route(draft, sites[from], sites[to], length));
                link++;
                misses = 0;
            }
            draft.require(++misses < 10_000_000, "sites within reach of each other");
        }
    }

    private static String[] route(Draft draft, int from, int to, int length) {
        int side = draft.get("side");
        String[] ducts = new String[length];
        int junction = from;
        for (int i = 0; i < length; i++) {
            int east = Integer.signum(to / side - junction / side) * side;
            int north = Integer.signum(to % side - junction % side);
            int next = junction + (east != 0 && (north == 0 || draft.chance(0.5)) ? east : north);
            ducts[i] = "d" + Math.min(junction, next) + "_" + Math.max(junction, next);
            junction = next;
        }
        return ducts;
    }

    static void hitting(Draft draft) {
        for (int path = 0; path < draft.get("paths"); path++) {
            String previous = Draft.SOURCE;
            for (int step = 1; step <= draft.get("length"); step++) {
                String next = step == draft.get("length") ? Draft.TARGET : path + "_" + step;
                draft.edge(previous, next, Draft.label(draft.uniform(draft.get("q"))));
                previous = next;
            }
        }
    }

    /** The terminals are well connected, but not among the hubs. */
    static void hubs(Draft draft) {
        int vertices = draft.get("n");
        int firstSource = Math.min(200, vertices / 4);
        draft.require(draft.get("k") <= firstSource, "k <= min(200, n / 4)");
        draft.terminals(firstSource, 2 * firstSource, draft.get("k"));
        IntSupplier end = () -> draft.chance(0.5) ? draft.skewed(vertices) : draft.uniform(vertices);
        for (int edge = 0; edge < draft.get("m"); edge++) {
            draft.edge(end.getAsInt(), end.getAsInt(), Draft.label(draft.skewed(draft.get("q"))));
        }
    }
}
