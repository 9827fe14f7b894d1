package org.labelcut.io.internal.fields.maps.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.CutLabel;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.internal.services.StandInLabels;
import org.labelcut.io.internal.fields.maps.discs.Disc;
import org.labelcut.io.internal.fields.maps.discs.DiscSize;
import org.labelcut.io.internal.fields.maps.discs.KeepOut;
import org.labelcut.io.internal.fields.maps.discs.Terrain;
import org.labelcut.io.internal.fields.maps.geometry.NetworkMap;
import org.labelcut.io.internal.fields.maps.geometry.Place;
import org.labelcut.io.internal.reading.meaning.Roles;

/**
 * Makes labels of discs. Which discs are allowed depends on the terminals, so the graph that was read has none of them: each
 * question gets a graph of its own, with the same vertices, edges and labels, and then its discs. Safe for any thread.
 */
public final class DiscLabels {
    private final NetworkMap map;
    private final DiscSize size;
    private @Nullable Terrain terrain;

    public DiscLabels(NetworkMap map, DiscSize size) {
        this.map = map;
        this.size = size;
    }

    public NetworkMap map() {
        return map;
    }

    public DiscSize size() {
        return size;
    }

    /** Makes the plain solver refuse a graph that was read with a radius, since it would leave the discs out. */
    public static void markAsLackingDiscs(LabeledGraph graph) {
        StandInLabels.mark(
                graph,
                graph.findLabel(Roles.EVERY_DISC).orElseThrow(),
                "this graph was read with a radius, and this solver knows no discs; solve it with what"
                        + " GraphFile.adapt(labelCut) returns, or harden it by a HardenQuestion");
    }

    /** The same weights with no disc allowed, which the plain solver takes. */
    static LabelWeights withoutDiscs(LabelWeights weights) {
        return weights.toBuilder().forbid(Roles.EVERY_DISC).build();
    }

    /** The weight of each disc; empty if discs may not be cut. */
    static Optional<BigDecimal> weightIn(LabelWeights weights) {
        int label = weights.graph().findLabel(Roles.EVERY_DISC).orElseThrow();
        return weights.isCuttable(label) ? Optional.of(weights.weight(label)) : Optional.empty();
    }

    public synchronized Terrain terrain() {
        if (terrain == null) {
            terrain = new Terrain(map.routes(), size);
        }
        return terrain;
    }

    List<KeepOut> keepOuts(Problem problem) {
        return IntStream.concat(Arrays.stream(problem.sources()), Arrays.stream(problem.targets()))
                .mapToObj(map.places()::get)
                .flatMap(Optional::stream)
                .map(place -> KeepOut.aroundTerminal(place, size))
                .toList();
    }

    /** Whether a disc with this centre keeps the clearance from the vertex. */
    public boolean isClear(Place centre, int vertex) {
        return map.places()
                .get(vertex)
                .map(place -> KeepOut.aroundTerminal(place, size).allows(centre.point(), size))
                .orElse(true);
    }

    /** A source and a target from which all these discs keep the clearance, those with the most edges if there are several. */
    public Optional<List<Integer>> clearPair(Problem sides, List<String> labels) {
        List<Place> centres =
                labels.stream().flatMap(label -> centreOf(label).stream()).toList();
        int[] degrees = degrees();
        List<Integer> pair = Stream.of(sides.sources(), sides.targets())
                .flatMap(side -> Arrays.stream(side)
                        .filter(vertex -> centres.stream().allMatch(centre -> isClear(centre, vertex)))
                        .boxed()
                        .max(Comparator.comparingInt(vertex -> degrees[vertex]))
                        .stream())
                .toList();
        return pair.size() == 2 ? Optional.of(pair) : Optional.empty();
    }

    int[] degrees() {
        LabeledGraph graph = map.graph();
        int[] degrees = new int[graph.vertexCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            degrees[graph.tail(edge)]++;
            degrees[graph.head(edge)]++;
        }
        return degrees;
    }

    /** The disc that a label stands for, by geometry alone. Empty for any other label. */
    public Optional<Disc> named(String label) {
        return centreOf(label).map(centre -> terrain().discAt(centre));
    }

    public Optional<Place> centreOf(String label) {
        return map.graph().findLabel(label).isPresent() ? Optional.empty() : Disc.centreIn(label);
    }

    public CutLabel label(String name, Disc disc, LabelWeights weights) {
        // Only a graph can give a label its display name.
        LabeledGraph.Builder builder = LabeledGraph.undirected();
        int label = builder.addLabel(name);
        int vertex = builder.addVertex(name);
        disc.edges().forEach(edge -> builder.numberedEdge(vertex, vertex, false, label));
        LabeledGraph alone = builder.build().withDisplayNames(id -> id, id -> displayName(disc.centre()));
        return CutLabel.of(
                LabelWeights.builder(alone)
                        .weight(name, weightIn(weights).orElse(BigDecimal.ZERO))
                        .build(),
                label);
    }

    public String displayName(Place centre) {
        return "disc " + map.describe(centre);
    }

    /** The problem with a label for each of these names that is a disc's. Whether they keep the clearance is not looked at. */
    public Problem withNamed(Problem problem, Stream<String> labels) {
        Map<String, Disc> discs = new LinkedHashMap<>();
        labels.distinct().forEach(label -> named(label).ifPresent(disc -> discs.put(label, disc)));
        return with(problem, discs, new BitSet());
    }

    /** The problem with discs that stand for all that its terminals allow. They are the same each time. */
    public Problem withAll(Problem problem) {
        return with(
                problem,
                byName(terrain().allDiscs(keepOuts(problem), () -> false).orElseThrow()),
                new BitSet());
    }

    /** Two discs that a name cannot tell apart have one centre, so the first gets the edges of both. */
    Map<String, Disc> byName(List<Disc> discs) {
        Map<String, Disc> named = new LinkedHashMap<>();
        discs.forEach(
                disc -> named.merge(disc.name(), disc, (one, other) -> terrain().discAt(one.centre())));
        return named;
    }

    /** @param sheltered the edges that no disc fells */
    Problem with(Problem problem, Map<String, Disc> discs, BitSet sheltered) {
        LabeledGraph plain = problem.graph();
        if (plain != map.graph()) {
            throw new InvalidInputException("the map is that of another graph than the problem's");
        }
        LabeledGraph graph = copy(plain, discs, sheltered)
                .withDisplayNames(
                        id -> plain.vertexDisplayName(plain.findVertex(id).orElseThrow()),
                        name -> centreOf(name)
                                .map(this::displayName)
                                .orElseGet(() -> plain.labelDisplayName(
                                        plain.findLabel(name).orElseThrow())));
        LabelWeights given = problem.weights();
        Optional<BigDecimal> weight = weightIn(given);
        LabelWeights.Builder weights = LabelWeights.builder(graph);
        for (int label = 0; label < graph.labelCount(); label++) {
            String name = graph.labelName(label);
            boolean isDisc = label >= plain.labelCount();
            weights.weight(name, isDisc ? weight.orElse(BigDecimal.ZERO) : given.weight(label));
            if (isDisc ? weight.isEmpty() : given.isForbidden(label)) {
                weights.forbid(name);
            } else if (!isDisc && given.isAlreadyCut(label)) {
                weights.alreadyCut(name);
            }
        }
        Problem.Builder posed = Problem.builder(graph).weights(weights.build());
        problem.sourceNames().forEach(posed::source);
        problem.targetNames().forEach(posed::target);
        return posed.build();
    }

    private static LabeledGraph copy(LabeledGraph plain, Map<String, Disc> discs, BitSet sheltered) {
        LabeledGraph.Builder builder = LabeledGraph.undirected();
        IntStream.range(0, plain.labelCount()).forEach(label -> builder.addLabel(plain.labelName(label)));
        for (int vertex = 0; vertex < plain.vertexCount(); vertex++) {
            String[] labels = new String[plain.vertexLabelCount(vertex)];
            for (int index = 0; index < labels.length; index++) {
                labels[index] = plain.labelName(plain.vertexLabel(vertex, index));
            }
            if (plain.isAnd(vertex)) {
                builder.andVertex(plain.vertexName(vertex), labels);
            } else {
                builder.vertex(plain.vertexName(vertex), labels);
            }
        }
        IntArrayList[] labels = new IntArrayList[plain.edgeCount()];
        for (int edge = 0; edge < labels.length; edge++) {
            labels[edge] = new IntArrayList();
            for (int index = 0; index < plain.edgeLabelCount(edge); index++) {
                labels[edge].add(plain.edgeLabel(edge, index));
            }
        }
        discs.forEach((name, disc) -> {
            int label = builder.addLabel(name);
            disc.edges().filter(edge -> !sheltered.get(edge)).forEach(edge -> labels[edge].add(label));
        });
        for (int edge = 0; edge < labels.length; edge++) {
            builder.numberedEdge(plain.tail(edge), plain.head(edge), plain.isDirected(edge), labels[edge].toIntArray());
        }
        return builder.build();
    }
}
