package org.labelcut.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.labelcut.api.CutCheck;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;

class CancelledExplanationTest {
    /** It is asked once for the whole answer, and then before each label. */
    private static Report cancelledAfterOneLabel() {
        LabeledGraph graph =
                LabeledGraph.directed().edge("s", "t", "a").edge("s", "t", "b").build();
        Problem problem = Problem.builder(graph).source("s").target("t").build();
        Result result = Result.builder("test")
                .labels(CutCheck.of(problem, List.of("a", "b")).chosen().labels())
                .build();
        AtomicInteger asked = new AtomicInteger();
        return Report.builder(problem, result)
                .explained(true)
                .cancelWhen(() -> asked.incrementAndGet() > 2)
                .build();
    }

    @Test
    void theAnswerStaysWhole() throws IOException {
        StringWriter json = new StringWriter();
        cancelledAfterOneLabel().writeJson(json);
        assertThat(json.toString())
                .containsOnlyOnce("\"reopens\"")
                .contains("\"name\": \"b\"")
                .endsWith("\"formatVersion\": 1\n}\n");
        StringWriter text = new StringWriter();
        cancelledAfterOneLabel().writeText(text);
        assertThat(text.toString()).contains("s -[a]-> t").doesNotContain("s -[b]-> t", "needless");
    }
}
