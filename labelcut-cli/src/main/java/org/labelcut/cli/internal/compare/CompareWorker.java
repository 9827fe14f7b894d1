package org.labelcut.cli.internal.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.labelcut.api.CutCheck;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.write.AnswerJson;

/**
 * The child process of one configuration. It reads lines of an instance's index and a seed, and answers each with a line
 * when the instance is loaded and one with the measurement.
 */
public final class CompareWorker {
    /** Starts each answer, so that whatever else a plug-in prints is passed over. */
    static final String MARK = "\u0001labelcut ";

    private static final Duration WARM_UP = Duration.ofSeconds(1);
    private static final int MAX_WARM_UP_RUNS = 200;

    private final LabelCut labelCut;
    private final SolveOptions options;
    private final List<NamedInstance> instances;

    public CompareWorker(LabelCut labelCut, Configuration configuration, List<NamedInstance> instances) {
        this.labelCut = labelCut;
        this.instances = instances;
        options = configuration.options();
    }

    public void serve(InputStream in, PrintWriter out) throws IOException {
        // A parent that is killed must not leave a runaway solver behind.
        ProcessHandle.current().parent().ifPresent(parent -> {
            var unused = parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
        });
        BufferedReader requests = new BufferedReader(new InputStreamReader(in, UTF_8));
        boolean warm = false;
        for (String request = requests.readLine(); request != null; request = requests.readLine()) {
            String[] words = Names.words(request);
            Problem problem = instances.get(Integer.parseInt(words[0])).loader().get();
            answer(out, "loaded");
            Measurement measurement;
            try {
                if (!warm) {
                    warmUp(problem);
                    warm = true;
                }
                measurement = measure(problem, Long.parseLong(words[1]));
            } catch (InvalidInputException refusal) {
                measurement = Measurement.failure(
                        problem.graph().hasAndVertices() ? "refused" : "crashed", String.valueOf(refusal.getMessage()));
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                measurement = Measurement.failure(
                        "crashed", Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
            }
            answer(out, measurement.line());
        }
    }

    /** The most that a run may take beyond its time limit, for warming up and for checking. */
    static Duration allowance() {
        return WARM_UP.plusSeconds(3);
    }

    private static void answer(PrintWriter out, String line) {
        out.print("\n" + MARK + line + "\n");
        out.flush();
    }

    private void warmUp(Problem problem) {
        long end = System.nanoTime() + WARM_UP.toNanos();
        for (int run = 0; run < MAX_WARM_UP_RUNS && System.nanoTime() < end; run++) {
            labelCut.solve(
                    problem,
                    options.toBuilder()
                            .cancelWhen(() -> System.nanoTime() > end)
                            .build());
        }
    }

    private Measurement measure(Problem problem, long seed) {
        Result result = labelCut.solve(problem, options.toBuilder().seed(seed).build());
        if (result.hasCut()) {
            CutCheck check = CutCheck.of(problem, result.cut().names());
            if (!check.isCut() || !check.chosen().equals(result.cut())) {
                return Measurement.failure("wrong", "its answer is no cut of that weight");
            }
        }
        return new Measurement(
                AnswerJson.statusId(result.status()),
                result.hasCut() ? result.weight().toPlainString() : "",
                result.lowerBound().toPlainString(),
                result.solveTime().toNanos() / 1e9,
                "");
    }
}
