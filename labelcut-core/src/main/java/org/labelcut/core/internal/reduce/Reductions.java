package org.labelcut.core.internal.reduce;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.spi.SolverContext;

/** The reductions by name, and which of them a solve's options switch off. */
public final class Reductions {
    /** These are no rules, but they too spare the search work, and an ablation needs to switch them off. */
    public static final String MAX_FLOW = "max-flow";

    public static final String PARTS = "parts";
    public static final String HUB_SPLIT = "hub-split";
    public static final String BORDER_WALK = "border-walk";
    public static final String ROUNDED_ROWS = "rounded-rows";

    /** This one builds a new network, where the rules only take from the old. */
    public static final String AND_TO_EDGES = "and-to-edges";

    private static final String ALL = "all";

    private Reductions() {}

    /** What each does, by id, in the order in which they run. */
    public static Map<String, String> descriptions() {
        Map<String, String> descriptions = new LinkedHashMap<>();
        descriptions.put(
                AND_TO_EDGES, "replaces an AND vertex by edges in series if a premise is a given fact or a tree");
        Reducer.GROUPS.forEach(group -> group.forEach(rule -> descriptions.put(rule.id(), rule.description())));
        descriptions.put(MAX_FLOW, "solves by max-flow if no label is shared, and searches by flows if few are");
        descriptions.put(PARTS, "solves parts in series, or side by side with no label in common, one by one");

        descriptions.put(HUB_SPLIT, "solves once with a hub on the source's side, and once with it on the target's");
        descriptions.put(BORDER_WALK, "on a network like a map, also searches by following the border of a cut");
        descriptions.put(ROUNDED_ROWS, "strengthens the LP by adding up rows and rounding them");
        return Collections.unmodifiableMap(descriptions);
    }

    /** The options without the steps that a certificate has no rule for, so that a solve claims no more than a proof can reach. */
    public static SolveOptions withOnlyProvable(SolveOptions options) {
        return options.toBuilder()
                .skipReduction(BORDER_WALK)
                .skipReduction(ROUNDED_ROWS)
                .build();
    }

    /** Refuses a mistyped id. */
    public static void validate(SolveOptions options) {
        for (String id : options.skippedReductions()) {
            if (!id.equals(ALL) && !descriptions().containsKey(id)) {
                throw new InvalidInputException("there is no reduction '" + id + "'; choose from "
                        + String.join(", ", descriptions().keySet()) + ", or " + ALL);
            }
        }
    }

    /** Whether a step that goes by paths alone may be taken: flows, the hub split and the border walk. */
    public static boolean isOnForPaths(String id, SolverContext solve) {
        return isOn(id, solve.options()) && !solve.network().hasAndVertices();
    }

    public static boolean isOn(String id, SolveOptions options) {
        return !options.skippedReductions().contains(id)
                && !options.skippedReductions().contains(ALL);
    }
}
