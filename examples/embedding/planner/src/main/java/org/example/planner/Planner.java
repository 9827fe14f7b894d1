package org.example.planner;

import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;

/** Compiles against the API alone. The implementation is found when it runs. */
public final class Planner {
    private Planner() {}

    public static Problem printCheapestCut() {
        LabeledGraph graph = LabeledGraph.directed().edge("s", "x", "vpn").edge("x", "t", "ssh").build();
        LabelWeights weights = LabelWeights.builder(graph).weight("vpn", 7.5).weight("ssh", 2).build();
        Problem problem = Problem.builder(graph).weights(weights).source("s").target("t").build();
        Result result = LabelCut.load().solve(problem);
        System.out.println(result); // OPTIMAL [ssh=2], weight 2, bound 2
        return problem;
    }
}
