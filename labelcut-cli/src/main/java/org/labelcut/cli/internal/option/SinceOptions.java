package org.labelcut.cli.internal.option;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.FollowUp;
import org.labelcut.io.Question;
import org.labelcut.io.SavedResult;
import picocli.CommandLine.Option;

/** The flags that compare with an earlier result. */
public final class SinceOptions {
    @Option(
            names = "--since",
            paramLabel = "RESULT.json",
            description = "Show what has changed since this result, and keep its fixes where that costs nothing.")
    private @Nullable Path resultFile;

    @Rare
    @Option(
            names = "--fail-on-new",
            description = "With --since, exit with 3 if a source is newly exposed or a target is new.")
    private boolean failOnNew;

    private @Nullable SavedResult earlier;

    /** Reads the earlier result, so that a wrong one is refused before the graph is read. */
    public void prepare() {
        if (failOnNew && resultFile == null) {
            throw new InvalidInputException("--fail-on-new needs --since RESULT.json");
        }
        earlier = resultFile == null ? null : SavedResult.read(resultFile);
    }

    public Optional<FollowUp> followUp(Question question) {
        return Optional.ofNullable(earlier).map(result -> FollowUp.of(question, result));
    }

    public boolean fails(Optional<FollowUp> followUp) {
        return failOnNew
                && followUp.filter(found -> !found.newlyExposed().isEmpty()
                                || !found.newTargets().isEmpty())
                        .isPresent();
    }
}
