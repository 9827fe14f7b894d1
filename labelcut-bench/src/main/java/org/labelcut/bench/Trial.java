package org.labelcut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.labelcut.api.Problem;
import org.labelcut.io.internal.generate.Family;

/** One contender on one case. A quick solve is repeated; the first half of the runs warms up, and the rest give a median. */
public final class Trial {
    private static final int MAX_RUNS = 2000;
    private static final double REPEAT_SECONDS = 4;

    private Trial() {}

    /** The arguments are the file for the outcome, the contender, the limit in seconds, the case and the data folders. */
    public static void main(String[] arguments) throws IOException {
        Problem problem = Case.ofRow(arguments[3])
                .load(Arrays.stream(arguments).skip(4).map(Path::of).toList());
        Function<Problem, Outcome> solver =
                Contender.valueOf(arguments[1]).prepare(Duration.ofSeconds(Long.parseLong(arguments[2])));
        // The first call loads classes and native libraries.
        if (!solver.apply(Family.UNIQUE.generate(1, List.of("w=4", "h=4"))).proved()) {
            throw new IllegalStateException(arguments[1] + " cannot solve the smallest case");
        }
        Files.writeString(Path.of(arguments[0]), measure(solver, problem).asLine());
    }

    private static Outcome measure(Function<Problem, Outcome> solver, Problem problem) {
        List<Outcome> runs = new ArrayList<>();
        for (double spent = 0; runs.size() < MAX_RUNS && spent < REPEAT_SECONDS; ) {
            long start = System.nanoTime();
            Outcome outcome = solver.apply(problem);
            double seconds = (System.nanoTime() - start) / 1e9;
            runs.add(outcome.took(seconds));
            spent += seconds;
        }
        List<Outcome> warm = runs.stream()
                .skip(runs.size() / 2)
                .sorted(Comparator.comparingDouble(Outcome::seconds))
                .toList();
        return warm.get((warm.size() - 1) / 2);
    }
}
