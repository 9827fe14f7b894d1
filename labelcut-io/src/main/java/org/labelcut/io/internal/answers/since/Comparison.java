package org.labelcut.io.internal.answers.since;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.internal.GraphWalk;
import org.labelcut.io.internal.answers.saved.SavedAnswer;
import org.labelcut.io.internal.answers.saved.SavedJson;
import org.labelcut.io.internal.reading.field.Background;

/**
 * Today's graph against an earlier answer.
 *
 * @param done the earlier fixes that the graph no longer has, since they were made or are no longer possible
 * @param open the others, under today's names
 * @param newlyExposed sources with a path that had none, or that the earlier fixes were to protect and would not
 * @param nowProtected sources that had a path and have none
 * @param newTargets targets, and members of Tier Zero, that were neither
 * @param isComplete whether the earlier answer says of every source if it was exposed
 */
public record Comparison(
        List<Fix> done,
        List<Fix> open,
        List<Exposed> newlyExposed,
        List<Integer> nowProtected,
        List<Integer> newTargets,
        boolean isComplete) {

    public record Fix(String name, String displayName) {}

    /** The path's edges lead from the source to a target. */
    public record Exposed(int source, List<Integer> path) {}

    public static Comparison of(SavedAnswer answer, Problem problem, Background background) {
        requireComparable(answer, background);
        LabeledGraph graph = problem.graph();
        List<Fix> done = new ArrayList<>();
        List<Fix> open = new ArrayList<>();
        Function<Fix, OptionalInt> finder = finder(graph, background);
        for (SavedJson label : answer.cuts().isEmpty()
                ? List.<SavedJson>of()
                : answer.cuts().get(0).details()) {
            Fix fix = new Fix(label.text("name"), label.text(label.has("displayName") ? "displayName" : "name"));
            OptionalInt found = finder.apply(fix);
            if (found.isPresent() && !problem.weights().isAlreadyCut(found.getAsInt())) {
                open.add(new Fix(graph.labelName(found.getAsInt()), graph.labelDisplayName(found.getAsInt())));
            } else {
                done.add(fix);
            }
        }
        Earlier earlier = new Earlier(answer, problem, background);
        Exposure exposure = new Exposure(problem);
        GraphWalk.Tree now = exposure.after(List.of());
        GraphWalk.Tree despiteFixes =
                exposure.after(open.stream().map(Fix::name).toList());
        List<Exposed> newlyExposed = exposure.sources(now)
                .filter(source ->
                        earlier.wasSafe(source) || (despiteFixes.has(source) && !earlier.wasLeftExposed(source)))
                .mapToObj(source -> new Exposed(
                        source, IntList.of((despiteFixes.has(source) ? despiteFixes : now).edgesToRoot(source))))
                .sorted(Comparator.comparingInt(exposed -> exposed.path().size()))
                .toList();
        List<Integer> nowProtected = Arrays.stream(problem.sources())
                .filter(source -> !now.has(source) && earlier.wasExposed(source))
                .boxed()
                .toList();
        return new Comparison(
                List.copyOf(done),
                List.copyOf(open),
                newlyExposed,
                nowProtected,
                earlier.newTargets(),
                earlier.isComplete());
    }

    /** With other labels than then, every fix would pass for done. */
    private static void requireComparable(SavedAnswer answer, Background background) {
        if (answer.global()) {
            throw new InvalidInputException("the earlier result is a global cut, which has no sources to compare");
        }
        if (Baseline.in(answer).map(Baseline::hasCauses).orElse(false) != background.hasCauses()) {
            throw new InvalidInputException(
                    "the earlier result was found " + (background.hasCauses() ? "without" : "with")
                            + " --causes, so its fixes are not those of this reading; read both graphs alike");
        }
    }

    /** A relationship's label is made of ids that may mean other objects in the next export, so there its words count. */
    private static Function<Fix, OptionalInt> finder(LabeledGraph graph, Background background) {
        if (background.hasCauses() || background.lastingIds().isEmpty()) {
            return fix -> graph.findLabel(fix.name());
        }
        Map<String, Integer> byWords = new HashMap<>();
        IntStream.range(0, graph.labelCount())
                .forEach(label -> byWords.putIfAbsent(graph.labelDisplayName(label), label));
        return fix -> Stream.ofNullable(byWords.get(fix.displayName()))
                .mapToInt(Integer::intValue)
                .findFirst();
    }
}
