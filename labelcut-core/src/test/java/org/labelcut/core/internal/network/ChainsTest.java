package org.labelcut.core.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelcut.api.spi.Network.NO_LABEL;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ChainsTest {
    private static final int JUNCTIONS = 5;
    private static final int LABELS = 6;

    /** Edges of up to four arcs, one-way and two-way, some of them loops or parallel. */
    private static CompactNetwork draw(long seed, int edges) {
        SplittableRandom random = new SplittableRandom(seed);
        ArcList arcs = new ArcList(16);
        int vertices = JUNCTIONS;
        for (int edge = 0; edge < edges; edge++) {
            boolean twoWay = random.nextBoolean();
            int from = random.nextInt(JUNCTIONS);
            for (int left = random.nextInt(4); left >= 0; left--) {
                int to = left == 0 ? random.nextInt(JUNCTIONS) : vertices++;
                int label = random.nextInt(LABELS + 1) - 1;
                arcs.add(from, to, label < 0 ? NO_LABEL : label);
                if (twoWay) {
                    arcs.add(to, from, label < 0 ? NO_LABEL : label);
                }
                from = to;
            }
        }
        return arcs.toNetwork(vertices, 0, 1, new long[] {1, 1, 1, 1, 1, 1}, Pacer.unlimited());
    }

    private static int maskOf(Chains chains, int link) {
        if (!Chains.hasSeveralLabels(link)) {
            return link == NO_LABEL ? 0 : 1 << link;
        }
        int mask = 0;
        for (int index = Chains.firstIndex(link); chains.label(index) != NO_LABEL; index++) {
            assertThat(mask & (1 << chains.label(index))).as("a repeated label").isZero();
            mask |= 1 << chains.label(index);
        }
        return mask;
    }

    private static Set<Integer> reach(Chains chains, Adjacency arcs, int vertex, int cut, Set<Integer> reached) {
        if (reached.add(vertex)) {
            for (int position = arcs.start(vertex); position < arcs.end(vertex); position++) {
                if ((maskOf(chains, arcs.label(position)) & cut) == 0) {
                    reach(chains, arcs, arcs.neighbour(position), cut, reached);
                }
            }
        }
        return reached;
    }

    @Test
    void theLinksAreOpenUnderTheSameCutsAsTheArcs() {
        int shortened = 0;
        for (int seed = 0; seed < 300; seed++) {
            CompactNetwork network = draw(seed, seed % 30 == 0 ? 150 : 3 + seed % 8);
            Chains chains = new Chains(network);
            for (int cut = 0; cut < 1 << LABELS; cut++) {
                Set<Integer> byArcs = reach(chains, network.forward(), 0, cut, new HashSet<>());
                Set<Integer> byLinks = reach(chains, chains.forward(), 0, cut, new HashSet<>());
                Set<Integer> backward = reach(chains, chains.backward(), 1, cut, new HashSet<>());
                assertThat(byLinks.contains(1)).as("seed %d", seed).isEqualTo(byArcs.contains(1));
                assertThat(backward.contains(0)).as("seed %d", seed).isEqualTo(byArcs.contains(1));
                shortened += cut == 0 && byLinks.size() < byArcs.size() ? 1 : 0;
            }
        }
        assertThat(shortened).isGreaterThan(150);
    }
}
