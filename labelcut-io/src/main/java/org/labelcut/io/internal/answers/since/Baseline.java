package org.labelcut.io.internal.answers.since;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.labelcut.api.Problem;
import org.labelcut.io.internal.answers.saved.SavedAnswer;
import org.labelcut.io.internal.answers.saved.SavedJson;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.reading.field.Background;

/**
 * What an answer saves so that a later one can be compared with it: who was exposed and what was guarded, by ids that outlast the export.
 *
 * @param hasCauses whether its labels are changes that were traced from the edges
 * @param exposed the sources that had a path before any fix
 * @param leftExposed those that have one after all its fixes
 * @param targets as {@link #targetsOf} gives them
 */
public record Baseline(boolean hasCauses, Set<String> exposed, Set<String> leftExposed, Set<String> targets) {
    private static final String FIELD = "baseline";

    /** Writes nothing unless the graph's field has such ids. */
    public static void write(JsonGenerator json, Problem problem, List<String> labels, Background background)
            throws IOException {
        if (background.lastingIds().isEmpty()) {
            return;
        }
        IntFunction<String> ids = background.lastingIds().get();
        Exposure exposure = new Exposure(problem);
        json.writeObjectFieldStart(FIELD);
        json.writeBooleanField("causes", background.hasCauses());
        JsonOutput.strings(
                json,
                "exposed",
                exposure.sources(exposure.after(List.of())).mapToObj(ids).toList());
        JsonOutput.strings(
                json,
                "leftExposed",
                exposure.sources(exposure.after(labels)).mapToObj(ids).toList());
        JsonOutput.strings(
                json, "targets", targetsOf(problem, background).mapToObj(ids).toList());
        json.writeEndObject();
    }

    /** A new member of Tier Zero is no source any more, so it must be noticed here even if the question has other targets. */
    static IntStream targetsOf(Problem problem, Background background) {
        return IntStream.concat(
                        IntStream.of(problem.targets()),
                        background.guarded().stream().flatMapToInt(name -> problem.graph().findVertex(name).stream()))
                .distinct();
    }

    public static Optional<Baseline> in(SavedAnswer answer) {
        if (!answer.json().has(FIELD)) {
            return Optional.empty();
        }
        SavedJson json = answer.json().object(FIELD);
        return Optional.of(new Baseline(
                json.isTrue("causes"),
                Set.copyOf(json.texts("exposed")),
                Set.copyOf(json.texts("leftExposed")),
                Set.copyOf(json.texts("targets"))));
    }
}
