package org.labelcut.io.internal.answers.since;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.io.internal.answers.saved.SavedAnswer;
import org.labelcut.io.internal.answers.saved.SavedJson;
import org.labelcut.io.internal.reading.field.Background;

/** What an earlier answer says of the sources and targets of today's graph, whose vertices may have other ids. */
final class Earlier {
    private final IntFunction<String> key;
    private final Set<String> exposed;
    private final Set<String> leftExposed;
    private final List<Integer> newTargets;

    /** Those of which the answer does not say whether they were exposed. */
    private final Set<String> unknown = new HashSet<>();

    Earlier(SavedAnswer answer, Problem problem, Background background) {
        LabeledGraph graph = problem.graph();
        Optional<Baseline> baseline =
                Baseline.in(answer).filter(unused -> background.lastingIds().isPresent());
        if (baseline.isPresent()) {
            key = background.lastingIds().orElseThrow();
            exposed = baseline.get().exposed();
            leftExposed = baseline.get().leftExposed();
            newTargets = notAmong(baseline.get().targets(), Baseline.targetsOf(problem, background));
            return;
        }
        SavedJson json = answer.json();
        boolean byName = background.lastingIds().isPresent()
                && json.has("displaySources")
                && json.texts("displaySources").size() == answer.sources().size();
        key = byName ? graph::vertexDisplayName : graph::vertexName;
        List<String> sources = byName ? json.texts("displaySources") : answer.sources();
        newTargets = notAmong(
                Set.copyOf(byName ? json.texts("displayTargets") : answer.targets()), IntStream.of(problem.targets()));
        Set<String> left = Set.copyOf(
                answer.cuts().isEmpty()
                        ? answer.sources()
                        : json.has("exposedSources") ? json.texts("exposedSources") : List.of());
        leftExposed = IntStream.range(0, sources.size())
                .filter(index -> left.contains(answer.sources().get(index)))
                .mapToObj(sources::get)
                .collect(Collectors.toSet());
        boolean hasLabels =
                !answer.cuts().isEmpty() && !answer.cuts().get(0).labels().isEmpty();
        boolean allWere = answer.plan().isPresent()
                ? json.objects("values").isEmpty()
                        && json.number("exposedBefore").intValue() == sources.size()
                : sources.size() == 1 && (hasLabels || answer.cuts().isEmpty());
        exposed = allWere ? Set.copyOf(sources) : answer.cuts().isEmpty() ? Set.of() : leftExposed;
        if (hasLabels || answer.cuts().isEmpty()) {
            sources.stream().filter(source -> !exposed.contains(source)).forEach(unknown::add);
        }
    }

    private List<Integer> notAmong(Set<String> keys, IntStream vertices) {
        return vertices.filter(vertex -> !keys.contains(key.apply(vertex)))
                .boxed()
                .toList();
    }

    List<Integer> newTargets() {
        return newTargets;
    }

    boolean wasExposed(int source) {
        return exposed.contains(key.apply(source));
    }

    /** Also true of one that was no source then. */
    boolean wasSafe(int source) {
        return !wasExposed(source) && !unknown.contains(key.apply(source));
    }

    boolean wasLeftExposed(int source) {
        return leftExposed.contains(key.apply(source));
    }

    boolean isComplete() {
        return unknown.isEmpty();
    }
}
