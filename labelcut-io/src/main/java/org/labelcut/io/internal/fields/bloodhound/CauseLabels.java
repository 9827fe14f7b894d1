package org.labelcut.io.internal.fields.bloodhound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.fields.bloodhound.causes.CauseGraph;
import org.labelcut.io.internal.fields.bloodhound.changes.Change;
import org.labelcut.io.internal.fields.bloodhound.changes.ChangeType;
import org.labelcut.io.internal.fields.bloodhound.directory.Directory;
import org.labelcut.io.internal.options.Option;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.field.Background;
import org.labelcut.io.internal.reading.field.BuiltGraph;
import org.labelcut.io.internal.reading.field.EdgeLabels;
import org.labelcut.io.internal.reading.field.Interpretation;
import org.labelcut.io.internal.reading.field.LabelKinds;
import org.labelcut.io.internal.reading.field.LabelMaker;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** The reading in which each label is one change by an administrator. For one thread. */
final class CauseLabels implements Interpretation {
    private final RawGraph raw;
    private final Set<String> forbiddenTypes = new TreeSet<>();
    private @Nullable CauseGraph causes;
    private int firstEdge;

    CauseLabels(RawGraph raw) {
        this.raw = raw;
        Arrays.stream(ChangeType.values())
                .filter(ChangeType::endsService)
                .map(ChangeType::id)
                .forEach(forbiddenTypes::add);
        List<String> allowed = OptionTable.ALLOW.valuesIn(raw.options());
        for (String type : allowed) {
            if (!forbiddenTypes.contains(type)) {
                throw new InvalidInputException(
                        "--allow " + Names.quote(type) + " is none of the types that are forbidden unless allowed: "
                                + String.join(", ", forbiddenTypes));
            }
        }
        allowed.forEach(forbiddenTypes::remove);
        for (Option<?> other : List.of(
                OptionTable.LABEL,
                OptionTable.LABEL_PER_EDGE,
                OptionTable.LABEL_PER_RIGHT,
                OptionTable.WEIGHT_ATTRIBUTE,
                OptionTable.MERGE_EDGES_BY,
                OptionTable.UNDIRECTED)) {
            if (other.isSetIn(raw.options())) {
                throw new InvalidInputException(
                        "--" + other.name() + " does not go with --causes, which makes its own edges and labels");
            }
        }
    }

    @Override
    public List<String> wantedEdgeAttributes() {
        return Stream.concat(Directory.EDGE_PROPERTIES.stream(), raw.kindColumn().map(Column::name).stream())
                .toList();
    }

    @Override
    public void rewrite(BitSet keptEdges) {
        Relationships relationships = new Relationships(raw);
        Principals.markTerminals(raw);
        Directory directory = new Directory(raw, keptEdges);
        relationships.noteUnknown(directory.kinds());
        CauseGraph graph = CauseGraph.of(directory, EdgeKinds::isTraversable);
        causes = graph;
        addSteps(graph.steps());
        keptEdges.clear();
        firstEdge = raw.edgeCount();
        for (CauseGraph.Edge edge : graph.edges()) {
            keptEdges.set(raw.ends.addEdge(raw.ends.vertexId(edge.tail()), raw.ends.vertexId(edge.head())));
        }
        addNotes(graph);
    }

    private void addSteps(List<String> names) {
        int number = 0;
        for (String name : names) {
            do {
                number++;
            } while (raw.ends.findVertex("step " + number) >= 0);
            int step = raw.declareVertex("step " + number);
            raw.setVertexAttribute(step, "name", name);
            raw.setVertexAttribute(step, "kind", "Step");
        }
    }

    private void addNotes(CauseGraph graph) {
        Set<String> types = graph.edges().stream()
                .flatMap(edge -> edge.changes().stream())
                .map(Change::type)
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> derived = types.stream().filter(EdgeKinds::isDerived).toList();
        if (!derived.isEmpty()) {
            raw.report(NoteKind.CAUSES_MISSING.note(
                    "it lacks the premises of some derived edges, so each stays a fix of its own: "
                            + Names.list(derived)));
        }
        if (graph.rightsOfUnknownOrigin() > 0) {
            raw.report(
                    NoteKind.CAUSES_MISSING.note(
                            "it does not say of " + Names.count(graph.rightsOfUnknownOrigin(), "right")
                                    + " whether they are inherited, so each is taken as set on its object; an export with properties tells"));
        }
        types.retainAll(forbiddenTypes);
        if (!types.isEmpty()) {
            raw.report(NoteKind.SERVICES_KEPT.note(
                    "changes that take a whole service from everyone are forbidden; --allow TYPE permits those of a type: "
                            + Names.list(types)));
        }
    }

    @Override
    public Optional<EdgeLabels> edgeLabels(LabelMaker labels) {
        List<CauseGraph.Edge> edges = Objects.requireNonNull(causes).edges();
        return Optional.of(edge -> edges.get(edge - firstEdge).changes().stream()
                .mapToInt(change -> labels.label(change.id(), change.type(), change::sentence))
                .toArray());
    }

    @Override
    public Optional<LabelKinds> labelKinds(BuiltGraph built) {
        return Optional.of(
                new LabelKinds(built.graph(), built.madeKinds(), forbiddenTypes::contains, ChangeType::isId));
    }

    @Override
    public Optional<Background> background(BuiltGraph built) {
        return Optional.of(new CauseBackground(
                labelKinds(built).orElseThrow()::of, raw, Objects.requireNonNull(causes), built.graph()));
    }
}
