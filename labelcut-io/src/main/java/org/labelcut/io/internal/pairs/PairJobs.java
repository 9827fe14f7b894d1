package org.labelcut.io.internal.pairs;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.io.GraphFile;
import org.labelcut.io.internal.table.SideTables;
import org.labelcut.io.internal.text.Input;

/** The pairs that one run has to solve: a shard of a list or of all pairs, less those already done. For one thread at a time. */
public final class PairJobs {
    private final LabelWeights weights;
    private final LabeledGraph graph;
    private final boolean ordered;
    /** A pair is its source times the number of vertices plus its target. Null stands for all pairs. */
    private final @Nullable LongLinkedOpenHashSet listed;

    private final int shard;
    private final int shards;
    private final LongOpenHashSet done = new LongOpenHashSet();

    /** Shards count from 0 here. Without directed edges, "all pairs" has each pair in one order only. */
    public PairJobs(GraphFile file, Optional<Path> list, int shard, int shards) {
        weights = file.weights();
        graph = file.graph();
        this.shard = shard;
        this.shards = shards;
        ordered = IntStream.range(0, graph.edgeCount()).anyMatch(graph::isDirected);
        listed = list.map(path -> read(path, file)).orElse(null);
    }

    private LongLinkedOpenHashSet read(Path list, GraphFile file) {
        LongLinkedOpenHashSet all = new LongLinkedOpenHashSet();
        try (Input input = Input.open(list, bytes -> {})) {
            SideTables.pairs(input, (source, target) -> {
                try {
                    Problem problem = Problem.builder(graph)
                            .weights(weights)
                            .source(file.resolveVertex(source))
                            .target(file.resolveVertex(target))
                            .build();
                    all.add(key(problem.sources()[0], problem.targets()[0]));
                } catch (InvalidInputException unusable) {
                    throw input.error(String.valueOf(unusable.getMessage()));
                }
            });
        }
        long[] keys = all.toLongArray();
        return new LongLinkedOpenHashSet(IntStream.range(0, keys.length)
                .filter(index -> index % shards == shard)
                .mapToLong(index -> keys[index])
                .toArray());
    }

    public long total() {
        return listed != null ? listed.size() : (allPairsCount() - shard + shards - 1) / shards;
    }

    /** Notes a row from an earlier run, and returns whether it is one of these jobs and new. */
    public boolean markDone(PairRow row) {
        int source = graph.findVertex(row.source()).orElse(-1);
        int target = graph.findVertex(row.target()).orElse(-1);
        return source >= 0 && target >= 0 && isJob(source, target) && done.add(key(source, target));
    }

    public Iterator<Problem> remaining() {
        int count = graph.vertexCount();
        PrimitiveIterator.OfLong keys = listed != null
                ? listed.iterator()
                : LongStream.range(0, (long) count * count).iterator();
        return new Iterator<>() {
            private long next = advance();

            private long advance() {
                while (keys.hasNext()) {
                    long key = keys.nextLong();
                    if (isJob((int) (key / count), (int) (key % count)) && !done.contains(key)) {
                        return key;
                    }
                }
                return -1;
            }

            @Override
            public boolean hasNext() {
                return next >= 0;
            }

            @Override
            public Problem next() {
                long key = next;
                next = advance();
                return Problem.builder(graph)
                        .weights(weights)
                        .source(graph.vertexName((int) (key / count)))
                        .target(graph.vertexName((int) (key % count)))
                        .build();
            }
        };
    }

    private boolean isJob(int source, int target) {
        if (listed != null) {
            return listed.contains(key(source, target));
        }
        long index = ordered
                ? source * (graph.vertexCount() - 1L) + target - (target > source ? 1 : 0)
                : target * (target - 1L) / 2 + source;
        return (ordered ? source != target : source < target) && index % shards == shard;
    }

    private long allPairsCount() {
        return graph.vertexCount() * (graph.vertexCount() - 1L) / (ordered ? 1 : 2);
    }

    private long key(int source, int target) {
        return (long) source * graph.vertexCount() + target;
    }
}
