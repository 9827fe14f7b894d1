package org.labelcut.io.internal.answers.since;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.internal.EdgeWords;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.answers.write.PathWords;
import org.labelcut.io.internal.reading.field.Background;
import org.labelcut.io.internal.text.Names;

/** A {@link Comparison} as text, as JSON and as the data of a web page. */
public final class ComparisonOutput {
    private static final int MAX_LISTED = 20;

    private record Section(String heading, List<String> lines) {}

    private final Comparison comparison;
    private final LabeledGraph graph;
    private final Background background;

    public ComparisonOutput(Comparison comparison, LabeledGraph graph, Background background) {
        this.comparison = comparison;
        this.graph = graph;
        this.background = background;
    }

    private String summary() {
        return "Since the earlier result: " + comparison.done().size() + " of its "
                + (comparison.done().size() + comparison.open().size())
                + " fixes done, " + Names.count(comparison.newlyExposed().size(), "source") + " newly exposed, "
                + comparison.nowProtected().size() + " now protected."
                + (comparison.newTargets().isEmpty()
                        ? ""
                        : " The graph has "
                                + Names.count(comparison.newTargets().size(), "new target") + ".")
                + (comparison.isComplete()
                        ? ""
                        : " The result does not say of every source whether it was exposed, so the counts of sources may be too low.");
    }

    private List<Section> sections() {
        return Stream.of(
                        section("New targets", comparison.newTargets(), graph::vertexDisplayName),
                        section("Newly exposed", comparison.newlyExposed(), this::path),
                        section("Done, or no longer needed", comparison.done(), Comparison.Fix::displayName),
                        section("Still open", comparison.open(), Comparison.Fix::displayName),
                        section("Now protected", comparison.nowProtected(), graph::vertexDisplayName))
                .filter(section -> !section.lines().isEmpty())
                .toList();
    }

    private static <T> Section section(String heading, List<T> items, Function<T, String> words) {
        Stream<String> rest = items.size() > MAX_LISTED
                ? Stream.of("and " + (items.size() - MAX_LISTED) + " more, which the JSON lists")
                : Stream.empty();
        return new Section(
                heading,
                Stream.concat(items.stream().limit(MAX_LISTED).map(words), rest).toList());
    }

    private String path(Comparison.Exposed exposed) {
        int[] edges = exposed.path().stream().mapToInt(Integer::intValue).toArray();
        return PathWords.byKinds(edges, graph, background).orElseGet(() -> {
            StringBuilder words = new StringBuilder(graph.vertexDisplayName(exposed.source()));
            int at = exposed.source();
            for (int edge : edges) {
                at = graph.tail(edge) == at ? graph.head(edge) : graph.tail(edge);
                words.append(EdgeWords.describe(
                        "", String.join("|", EdgeWords.onEdge(graph, edge)), graph.vertexDisplayName(at), true));
            }
            return words.toString();
        });
    }

    public String text() {
        StringBuilder text = new StringBuilder("\n" + summary() + "\n");
        for (Section section : sections()) {
            text.append('\n').append(section.heading()).append(":\n");
            section.lines()
                    .forEach(line ->
                            text.append("  ").append(Names.printable(line)).append('\n'));
        }
        return text.toString();
    }

    /** Scripts rely on these fields, so fields are only ever added. */
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("since");
        JsonOutput.objects(json, "done", comparison.done(), fix -> writeNames(json, fix.name(), fix.displayName()));
        JsonOutput.objects(json, "open", comparison.open(), fix -> writeNames(json, fix.name(), fix.displayName()));
        JsonOutput.objects(json, "newlyExposed", comparison.newlyExposed(), exposed -> {
            writeVertex(json, exposed.source());
            json.writeStringField("path", path(exposed));
        });
        JsonOutput.objects(json, "nowProtected", comparison.nowProtected(), source -> writeVertex(json, source));
        JsonOutput.objects(json, "newTargets", comparison.newTargets(), target -> writeVertex(json, target));
        json.writeBooleanField("complete", comparison.isComplete());
        json.writeEndObject();
    }

    private void writeVertex(JsonGenerator json, int vertex) throws IOException {
        writeNames(json, graph.vertexName(vertex), graph.vertexDisplayName(vertex));
        if (background.lastingIds().isPresent()) {
            json.writeStringField("objectId", background.lastingIds().get().apply(vertex));
        }
    }

    private static void writeNames(JsonGenerator json, String name, String displayName) throws IOException {
        json.writeStringField("name", name);
        json.writeStringField("displayName", displayName);
    }

    public void writePageData(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("since");
        json.writeStringField("summary", summary());
        JsonOutput.objects(json, "sections", sections(), section -> {
            json.writeStringField("heading", section.heading());
            JsonOutput.strings(json, "lines", section.lines());
        });
        json.writeEndObject();
    }
}
