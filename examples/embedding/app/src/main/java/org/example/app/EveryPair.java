package org.example.app;

import org.labelcut.api.AllPairs;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.SolveOptions;

/** Asks one structure for the cuts of several pairs. */
public final class EveryPair {
    private EveryPair() {}

    public static void main(String[] arguments) {
        LabeledGraph graph = LabeledGraph.directed().edge("s", "x", "vpn").edge("x", "t", "ssh").build();
        LabelWeights weights = LabelWeights.builder(graph).weight("vpn", 7.5).weight("ssh", 2).build();
        AllPairs pairs = LabelCut.load().allPairs(weights, SolveOptions.defaults());
        System.out.println(pairs.result("s", "t")); // OPTIMAL [ssh=2], weight 2, bound 2
        System.out.println(pairs.result("s", "x")); // OPTIMAL [vpn=7.5], weight 7.5, bound 7.5
    }
}
