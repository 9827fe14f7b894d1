package org.labelcut.io.internal.generate;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The edges of each family. */
final class Shapes {
    private Shapes() {}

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
