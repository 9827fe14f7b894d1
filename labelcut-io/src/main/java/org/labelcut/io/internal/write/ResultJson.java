package org.labelcut.io.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Result;
import org.labelcut.api.Status;

/** The fields of a result. Scripts rely on them, so fields are only ever added. */
public final class ResultJson {
    private static final int FORMAT_VERSION = 1;

    private ResultJson() {}

    public static void writeFields(JsonGenerator json, Result result, LabeledGraph graph, Duration readTime)
            throws IOException {
        json.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
        json.writeNumberField("weight", result.hasCut() ? result.weight() : null);
        json.writeNumberField("lowerBound", result.status() == Status.INFEASIBLE ? null : result.lowerBound());
        writeLabels(json, result.hasCut() ? result.labels() : List.of());
        if (result.status() == Status.INFEASIBLE) {
            JsonOutput.strings(json, "uncuttablePath", result.uncuttablePath());
        }
        if (result.guaranteedRatio().isPresent()) {
            json.writeNumberField("guaranteedRatio", ResultText.ratioRoundedUp(result));
        }
        json.writeBooleanField("weightsRounded", result.weightsRounded());
        json.writeStringField("solver", result.solver());
        json.writeStringField("stopReason", result.stopReason().id());
        json.writeObjectFieldStart("graph");
        JsonOutput.counts(json, graph);
        json.writeStringField("direction", GraphSummary.direction(graph));
        json.writeEndObject();
        json.writeObjectFieldStart("seconds");
        json.writeNumberField("read", seconds(readTime));
        json.writeNumberField("solve", seconds(result.solveTime()));
        json.writeEndObject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
    }

    private static void writeLabels(JsonGenerator json, List<CutLabel> labels) throws IOException {
        json.writeArrayFieldStart("labels");
        for (CutLabel label : labels) {
            json.writeStartObject();
            json.writeStringField("name", label.name());
            json.writeNumberField("weight", label.weight());
            json.writeNumberField("edges", label.edgeCount());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos() / 1000, 6);
    }
}
