package org.labelcut.io;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Result;
import org.labelcut.io.internal.write.JsonOutput;
import org.labelcut.io.internal.write.ResultJson;
import org.labelcut.io.internal.write.ResultText;

/** Writes results for people and for programs. Writers are flushed and left open. Safe for any thread. */
public final class Results {
    private Results() {}

    /** A table of the cut and a verdict in plain words. Control characters in names are spelled out. */
    public static void writeText(Result result, Writer out) throws IOException {
        out.write(ResultText.of(result));
        out.flush();
    }

    /**
     * One JSON object, whose fields docs/command-line.md lists.
     *
     * @param readTime how long reading the graph took
     */
    public static void writeJson(Result result, LabeledGraph graph, Duration readTime, Writer out) throws IOException {
        JsonOutput.object(out, json -> ResultJson.writeFields(json, result, graph, readTime));
        out.flush();
    }
}
