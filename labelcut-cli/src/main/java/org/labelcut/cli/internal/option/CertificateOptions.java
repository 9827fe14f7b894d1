package org.labelcut.cli.internal.option;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Proof;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.progress.StatusLine;
import org.labelcut.io.CertificateFiles;
import picocli.CommandLine.Option;

/** The flag that asks for a proof of the bound. */
public final class CertificateOptions {
    /** After Ctrl-C the process has five seconds, in which the proof must also be written. */
    private static final Duration SEARCH_AFTER_INTERRUPT = Duration.ofMillis(1500);

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Also save a proof of the lower bound, which verify checks; gzipped if named so.")
    private @Nullable Path file;

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Does nothing unless the flag is given. */
    public void write(Result result, SolveOptions options, Function<SolveOptions, Proof> prove, Console console) {
        file().ifPresent(path -> {
            Proof proof = prove.apply(withTimeAfterInterrupt(options));
            BigDecimal bound = StatusLine.during(
                    console, () -> "proving the bound", () -> CertificateFiles.writeProof(proof, path));
            console.say("note: the certificate proves " + reach(bound, result));
        });
    }

    /** The Ctrl-C that stopped the solve must not leave its bound without any proof. */
    private static SolveOptions withTimeAfterInterrupt(SolveOptions options) {
        if (!options.cancelWhen().getAsBoolean()) {
            return options;
        }
        long end = System.nanoTime() + SEARCH_AFTER_INTERRUPT.toNanos();
        return options.toBuilder().cancelWhen(() -> System.nanoTime() - end > 0).build();
    }

    private static String reach(BigDecimal bound, Result result) {
        if (result.hasCut() && bound.compareTo(result.weight()) >= 0) {
            return "this cut optimal";
        }
        return "a lower bound of " + bound.toPlainString()
                + (bound.compareTo(result.lowerBound()) < 0
                        ? ", which is short of the result's "
                                + result.lowerBound().toPlainString() + "; more time or memory may prove the rest"
                        : "");
    }
}
