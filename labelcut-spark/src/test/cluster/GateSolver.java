package org.example.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.labelcut.api.spi.Solver;
import org.labelcut.api.spi.SolverContext;

/**
 * Cuts every label. After its first solves in a process it leaves a file named after that process in the folder $GATE, and
 * waits for the file "open" there, so that a test can kill an executor that is surely in mid-task.
 */
public final class GateSolver implements Solver {
    private static final int SOLVES_BEFORE_GATE = 130;
    private static final AtomicInteger SOLVES = new AtomicInteger();

    @Override
    public String id() {
        return "gate";
    }

    @Override
    public String description() {
        return "cuts every label, once the gate is open";
    }

    @Override
    public void solve(SolverContext context) {
        if (SOLVES.incrementAndGet() == SOLVES_BEFORE_GATE) {
            Path gate = Path.of(System.getenv("GATE"));
            try {
                Files.createFile(gate.resolve(ProcessHandle.current().pid() + ".waiting"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            while (!Files.exists(gate.resolve("open")) && !context.shouldStop()) {
                LockSupport.parkNanos(10_000_000);
            }
        }
        context.offerCut(IntStream.range(0, context.network().labelCount()).toArray());
    }
}
