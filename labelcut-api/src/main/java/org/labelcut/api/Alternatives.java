package org.labelcut.api;

import java.util.Comparator;
import java.util.List;

/** The cheapest cuts of a problem that have no needless label. Immutable. */
public final class Alternatives {
    private final Result best;
    private final List<Cut> cuts;
    private final boolean complete;

    private Alternatives(Result best, List<Cut> cuts, boolean complete) {
        this.best = best;
        this.cuts = cuts;
        this.complete = complete;
    }

    /**
     * For the framework and for test doubles. The list is copied.
     *
     * @throws IllegalArgumentException unless the cuts are in order of weight and start with the result's, if it has one
     */
    public static Alternatives of(Result best, List<Cut> cuts, boolean complete) {
        boolean startsWithBest = best.hasCut() ? !cuts.isEmpty() && cuts.get(0).equals(best.cut()) : cuts.isEmpty();
        if (!startsWithBest
                || !cuts.stream()
                        .sorted(Comparator.comparing(Cut::weight))
                        .toList()
                        .equals(cuts)) {
            throw new IllegalArgumentException("the cuts must start with the best one and be in order of weight");
        }
        return new Alternatives(best, List.copyOf(cuts), complete);
    }

    /** The result for the first cut, with the time and the stop reason of the whole search. */
    public Result best() {
        return best;
    }

    /** Distinct cuts in order of weight; none if the best result has none. */
    public List<Cut> cuts() {
        return cuts;
    }

    /**
     * Whether it is proved that no cut is missing: any other is at least as heavy as the last one, and if there are fewer
     * than were asked for, there is no other.
     */
    public boolean isComplete() {
        return complete;
    }

    @Override
    public String toString() {
        return cuts + (complete ? ", complete" : ", not proved complete");
    }

    /** The names of the labels that all the listed cuts hold. */
    public List<String> commonLabels() {
        return cuts.isEmpty()
                ? List.of()
                : cuts.get(0).labels().stream()
                        .filter(label ->
                                cuts.stream().allMatch(cut -> cut.labels().contains(label)))
                        .map(CutLabel::name)
                        .toList();
    }
}
