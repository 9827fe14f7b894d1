package org.labelcut.cli.internal.process;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Proof;
import org.labelcut.api.SolveOptions;
import org.labelcut.io.CertificateFiles;

/** Saves as much of a proof as the heap allows, and the five seconds that the process has after Ctrl-C. */
public final class ProofSaver {
    /** The Ctrl-C that stopped the solve must not leave its bound without any proof. */
    private static final Duration SEARCH_AFTER_INTERRUPT = Duration.ofMillis(1500);

    /** Writing then fails, so that its draft is removed before the process ends. */
    private static final Duration WRITING_AFTER_INTERRUPT = Duration.ofSeconds(4);

    private static final int MAX_TRIES = 4;
    private static final int SHORTENING = 8;

    private final SolveOptions options;
    private final Function<SolveOptions, Proof> prove;
    private final LongSupplier nanos;
    private final AtomicReference<@Nullable Long> interruptedAt = new AtomicReference<>();

    public ProofSaver(SolveOptions options, Function<SolveOptions, Proof> prove, LongSupplier nanos) {
        this.options = options;
        this.prove = prove;
        this.nanos = nanos;
    }

    /**
     * Returns the bound that the file proves. A search that runs out of memory keeps its steps by itself. If the writing
     * does, a shorter search takes its place.
     */
    public BigDecimal save(Path file) {
        Duration grace = options.cancelWhen().getAsBoolean() ? SEARCH_AFTER_INTERRUPT : Duration.ZERO;
        Duration limit = grace.isZero() ? options.timeLimit() : grace;
        for (int tries = 1; ; tries++) {
            long start = nanos.getAsLong();
            Proof proof = prove.apply(options.toBuilder()
                    .timeLimit(limit)
                    .cancelWhen(() -> isInterruptedFor(grace))
                    .build());
            try {
                return CertificateFiles.writeProof(out -> proof.writeTo(untilTooLate(out)), file);
            } catch (OutOfMemoryError exhausted) {
                if (tries == MAX_TRIES) {
                    throw exhausted;
                }
                limit = Duration.ofNanos(1 + (nanos.getAsLong() - start) / SHORTENING);
            }
        }
    }

    private boolean isInterruptedFor(Duration time) {
        if (!options.cancelWhen().getAsBoolean()) {
            return false;
        }
        long now = nanos.getAsLong();
        Long first = interruptedAt.compareAndExchange(null, now);
        return (first == null ? 0 : now - first) >= time.toNanos();
    }

    private Writer untilTooLate(Writer file) {
        return new FilterWriter(file) {
            @Override
            public void write(String text, int start, int length) throws IOException {
                if (isInterruptedFor(WRITING_AFTER_INTERRUPT)) {
                    throw new IOException("too little time was left after Ctrl-C");
                }
                super.write(text, start, length);
            }
        };
    }
}
