package org.labelcut.io.internal.reading.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.Note;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.fields.Fields;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.audit.AnswerAudit;
import org.labelcut.io.internal.reading.audit.Audit;
import org.labelcut.io.internal.reading.audit.AuditedGraph;
import org.labelcut.io.internal.reading.audit.ClosedEdges;
import org.labelcut.io.internal.reading.audit.NameSurvey;
import org.labelcut.io.internal.reading.field.Background;
import org.labelcut.io.internal.reading.field.BuiltGraph;
import org.labelcut.io.internal.reading.field.Interpretation;
import org.labelcut.io.internal.reading.field.LabelKinds;
import org.labelcut.io.internal.reading.format.BuiltInFormat;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Cancellation;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.spi.GraphFormat;

/** Reads a file with its format, makes the graph that its field and the options ask for, and has the result audited. */
public final class GraphLoader {
    private GraphLoader() {}

    /** Reads a file, or a folder that some format reads. */
    public static LoadedGraph load(Path path, ReadOptions options) {
        List<GraphFormat> installed = Formats.installed(options.classLoader());
        try (Input input = FormatChoice.open(path, options, installed)) {
            return load(input, options, installed);
        }
    }

    public static LoadedGraph load(Input input, ReadOptions options) {
        return load(input, options, Formats.installed(options.classLoader()));
    }

    /** Reads with one of these formats. */
    public static LoadedGraph load(Input input, ReadOptions options, List<GraphFormat> installed) {
        FormatChoice chosen = new FormatChoice(input, options, installed);
        GraphFormat format = chosen.format();
        GraphCollector collector = new GraphCollector(input, options);
        RawGraph raw = collector.graph();
        Interpretation field = new Interpretations(Fields.ALL, format, raw);
        collector.wantEdgeAttributes(field.wantedEdgeAttributes());
        chosen.readInto(collector);
        List<Note> sideNotes = new ArrayList<>();
        if (!(format instanceof BuiltInFormat builtIn && builtIn.readsVertexFiles())) {
            VertexTables.addTo(collector, field, sideNotes);
        }
        BitSet rows = EdgeFilter.keptEdges(raw);
        VertexIdentity.settle(raw);
        EdgeDirections.settle(raw, rows);
        EndExpansion.apply(raw, rows);
        field.rewrite(rows);
        Cancellation cancellation = new Cancellation(options.cancelWhen());
        cancellation.check();

        boolean directionAssumed = noteDirection(raw, rows);

        LabeledGraph.Builder builder = LabeledGraph.undirected();
        LabelNumbers numbers = new LabelNumbers(builder, raw);
        LabelChoice choice = new LabelChoice(raw, numbers, field);
        Optional<EdgePerLabel> split = OptionTable.EDGE_PER_LABEL.isSetIn(options)
                ? Optional.of(new EdgePerLabel(raw, rows, choice.edgeLabels()))
                : Optional.empty();
        NameSurvey survey = new NameSurvey(raw.ends);
        MergedEdges edges = MergedEdges.of(raw, rows, split.isPresent() ? split.get() : choice.edgeLabels());
        LabelSource labels = OptionTable.GROUPS
                .valueIn(options)
                .map(file -> RiskGroups.addTo(edges, raw, numbers, file, sideNotes))
                .orElse(edges.labels());
        raw.attachment(EdgeRows.class).ifPresent(origins -> origins.fill(raw, rows, edges));
        AndMarks marks = new AndMarks(raw, rows);
        LabeledGraph plain = build(raw, builder, edges.firstRows(), labels, choice, numbers);
        cancellation.check();
        VertexLookup vertices = new VertexLookup(
                plain,
                raw.vertexAttributes,
                options.labelSeparator(),
                raw.attachment(VertexLookup.ExactIds.class).isPresent());
        LabeledGraph graph = choice.origins().name(marks.addTo(builder, plain, vertices), vertices);
        split.ifPresent(parts -> parts.requireNoAndHead(graph, raw));
        LabelOrigins origins = choice.origins();
        BuiltGraph built = new BuiltGraph(graph, edges.firstRows(), label -> origins.kind(graph, label));
        Optional<LabelKinds> kinds = field.labelKinds(built);
        Weighing weighing = new WeightLoader(raw, graph, kinds).load(rows, edges);

        List<ClosedEdges> closed = Audit.run(
                new AuditedGraph(raw, graph, edges.firstRows(), choice.columns(), choice.guessedColumn()), survey);
        Background background = field.background(built).orElse(Background.NONE);
        return new LoadedGraph(
                weighing,
                format.id(),
                directionAssumed,
                raw.edgeAttributes.names(),
                UnusedAttributes.of(raw, choice.columns(), field.wantedEdgeAttributes()),
                vertices,
                new VertexValues(graph, vertices, raw),
                List.copyOf(raw.sources),
                List.copyOf(raw.targets),
                Stream.concat(input.notes().stream(), sideNotes.stream()).toList(),
                new AnswerAudit(closed, vertices::namesOf, options.accepted()),
                background);
    }

    /** Returns whether some edge's direction was given nowhere. */
    private static boolean noteDirection(RawGraph raw, BitSet keptEdges) {
        if (raw.options().directed().isPresent()) {
            long changed = keptEdges.stream()
                    .filter(edge -> raw.hasDirectionInFile(edge) && raw.isDirectedInFile(edge) != raw.isDirected(edge))
                    .count();
            if (changed > 0) {
                raw.report(NoteKind.DIRECTION_OVERRIDDEN.note(
                        "overrode the file's direction of " + Names.count(changed, "edge")));
            }
            return false;
        }
        boolean assumed = !raw.haveDirectionsInFile(keptEdges);
        if (assumed) {
            raw.report(NoteKind.DIRECTION_ASSUMED.note(
                    "edges with no direction were read as undirected; --directed or --undirected settles it"));
        }
        return assumed;
    }

    private static LabeledGraph build(
            RawGraph raw,
            LabeledGraph.Builder builder,
            BitSet edges,
            LabelSource labels,
            LabelChoice choice,
            LabelNumbers numbers) {
        for (int vertex = 0; vertex < raw.ends.vertexCount(); vertex++) {
            builder.addVertex(raw.ends.vertexId(vertex));
        }
        for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
            builder.numberedEdge(raw.ends.tail(edge), raw.ends.head(edge), raw.isDirected(edge), labels.labelsOf(edge));
        }
        // The builder has its own copy now, and is about to make another.
        raw.ends.releaseEdges();
        choice.vertexLabels().ifPresent(column -> {
            IntFunction<List<String>> names = numbers.namesByCode(column);
            for (int vertex = 0; vertex < raw.ends.vertexCount(); vertex++) {
                builder.vertex(
                        raw.ends.vertexId(vertex),
                        names.apply(column.code(vertex)).stream()
                                .map(numbers::spelling)
                                .toArray(String[]::new));
            }
        });
        numbers.noteMerges();
        return builder.build();
    }
}
