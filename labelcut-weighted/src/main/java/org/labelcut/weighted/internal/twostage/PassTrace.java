package org.labelcut.weighted.internal.twostage;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.TraceEvent;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.SolverContext;

/** Reports one thread's passes to the solve's tracer, and does nothing where there is none. */
final class PassTrace {
    private final SolverContext solve;
    private final @Nullable Consumer<TraceEvent> tracer;
    private final AtomicLong passes;
    private long pass;
    private long startNanos;
    private long stageOneNanos;
    private long stageTwoNanos;

    /** The counter is shared by the threads of a solve, and numbers the passes. */
    PassTrace(SolverContext solve, AtomicLong passes) {
        this.solve = solve;
        this.passes = passes;
        tracer = solve.options().tracer().orElse(null);
        nextPass();
    }

    private void nextPass() {
        pass = passes.incrementAndGet();
        stageOneNanos = 0;
        stageTwoNanos = 0;
    }

    /** Comes before the pass that it belongs to. */
    void guess(int size, long heaviestWeight) {
        if (tracer != null) {
            emit(tracer, "guess", "size", size, "heaviestWeight", solve.userWeight(heaviestWeight));
        }
    }

    void startClock() {
        startNanos = tracer == null ? 0 : System.nanoTime();
    }

    void path(IntArrayList arcs, int distance) {
        if (tracer != null) {
            long nanos = System.nanoTime() - startNanos;
            stageOneNanos += nanos;
            Network network = solve.network();
            if (!arcs.isEmpty()) {
                List<String> vertices = IntStream.concat(
                                IntStream.of(network.source()), arcs.intStream().map(network::head))
                        .mapToObj(solve::vertexName)
                        .flatMap(Optional::stream)
                        .toList();
                emit(
                        tracer,
                        "path",
                        "distance",
                        distance,
                        "vertices",
                        vertices,
                        "labels",
                        names(arcs.intStream().map(network::label)),
                        "seconds",
                        seconds(nanos));
            }
        }
    }

    void cut(IntArrayList labels, int distance, long stageOneWeight) {
        if (tracer != null) {
            long nanos = System.nanoTime() - startNanos;
            stageTwoNanos += nanos;
            long weight = labels.intStream().mapToLong(solve.network()::weight).sum();
            emit(
                    tracer,
                    "cut",
                    "distance",
                    distance,
                    "labels",
                    names(labels.intStream()),
                    "stageOneWeight",
                    solve.userWeight(stageOneWeight),
                    "stageTwoWeight",
                    solve.userWeight(weight),
                    "seconds",
                    seconds(nanos));
        }
    }

    void endPass() {
        if (tracer != null) {
            emit(tracer, "end", "stageOneSeconds", seconds(stageOneNanos), "stageTwoSeconds", seconds(stageTwoNanos));
        }
        nextPass();
    }

    private List<String> names(IntStream labels) {
        return labels.filter(label -> label != NO_LABEL)
                .mapToObj(solve::labelName)
                .toList();
    }

    private static BigDecimal seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9);
    }

    private void emit(Consumer<TraceEvent> receiver, String event, Object... namesAndValues) {
        Map<String, Object> fields = new LinkedHashMap<>();

        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        synchronized (passes) {
            receiver.accept(TraceEvent.of(event, pass, fields));
        }
    }
}
