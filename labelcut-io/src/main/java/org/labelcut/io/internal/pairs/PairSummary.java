package org.labelcut.io.internal.pairs;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.write.JsonOutput;
import org.labelcut.io.internal.write.SpreadsheetText;

/** The weakest connected pairs and the most frequent labels of a table, in memory that does not grow with it. */
public final class PairSummary {
    private static final int SHOWN = 5;

    private final Map<String, Long> statuses = new TreeMap<>();
    private final Map<String, Long> labelCounts = new HashMap<>();
    private final TreeSet<PairRow> weakest =
            new TreeSet<>(Comparator.<PairRow, BigDecimal>comparing(row -> new BigDecimal(row.weight()))
                    .thenComparing(PairRow::source)
                    .thenComparing(PairRow::target));
    private long rows;
    private long unconnected;

    public synchronized void add(PairRow row) {
        rows++;
        statuses.merge(row.status(), 1L, Long::sum);
        row.listedLabels().forEach(label -> labelCounts.merge(label, 1L, Long::sum));
        if (!row.labels().isEmpty()) {
            weakest.add(row);
        } else if (!row.weight().isEmpty()) {
            unconnected++;
        }
        if (weakest.size() > SHOWN) {
            weakest.remove(weakest.last());
        }
    }

    public synchronized long rows() {
        return rows;
    }

    public synchronized List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(Names.count(rows, "pair")
                + statuses.entrySet().stream()
                        .map(entry -> ", " + entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining())
                + (unconnected > 0 ? "; " + unconnected + " had no path to begin with" : ""));
        if (!weakest.isEmpty()) {
            lines.add("The weakest connected pairs:");
            weakest.forEach(row -> lines.add("  weight " + row.weight() + ": " + SpreadsheetText.uncell(row.source())
                    + " to " + SpreadsheetText.uncell(row.target()) + ", by " + Names.list(row.listedLabels())));
            lines.add("The labels in most cuts:");
            frequentLabels()
                    .forEach(entry -> lines.add("  " + Names.count(entry.getValue(), "cut") + ": " + entry.getKey()));
        }
        return lines;
    }

    public synchronized void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("pairs", rows);
        json.writeNumberField("unconnected", unconnected);
        json.writeObjectFieldStart("statuses");
        for (Map.Entry<String, Long> entry : statuses.entrySet()) {
            json.writeNumberField(entry.getKey(), entry.getValue().longValue());
        }
        json.writeEndObject();
        JsonOutput.objects(json, "weakest", weakest, row -> writeRow(json, row));
        JsonOutput.objects(json, "frequentLabels", frequentLabels(), entry -> {
            json.writeStringField("name", entry.getKey().replace("\\|", "|"));
            json.writeNumberField("cuts", entry.getValue().longValue());
        });
    }

    public static void writeRow(JsonGenerator json, PairRow row) throws IOException {
        json.writeStringField("source", SpreadsheetText.uncell(row.source()));
        json.writeStringField("target", SpreadsheetText.uncell(row.target()));
        json.writeStringField("status", row.status());
        json.writeNumberField("weight", row.weight().isEmpty() ? null : new BigDecimal(row.weight()));
        json.writeNumberField("lowerBound", row.lowerBound().isEmpty() ? null : new BigDecimal(row.lowerBound()));
        JsonOutput.strings(
                json,
                "labels",
                row.listedLabels().stream()
                        .map(label -> label.replace("\\|", "|"))
                        .toList());
    }

    private List<Map.Entry<String, Long>> frequentLabels() {
        return labelCounts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(SHOWN)
                .toList();
    }
}
