package org.labelcut.io.internal.reading.load;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.labelcut.io.internal.reading.field.Background;
import org.labelcut.io.internal.reading.field.BuiltGraph;
import org.labelcut.io.internal.reading.field.EdgeLabels;
import org.labelcut.io.internal.reading.field.Field;
import org.labelcut.io.internal.reading.field.Interpretation;
import org.labelcut.io.internal.reading.field.LabelKinds;
import org.labelcut.io.internal.reading.field.LabelMaker;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.spi.GraphFormat;
import org.labelcut.io.spi.ReadContext;

/** What all the fields that take a file make of it together. Most files are in no field, and then nothing changes. */
final class Interpretations implements Interpretation {
    private final List<Interpretation> all;

    Interpretations(List<Field> fields, GraphFormat format, RawGraph raw) {
        all = fields.stream()
                .flatMap(field -> field.interpret(format, raw).stream())
                .toList();
    }

    @Override
    public List<String> wantedEdgeAttributes() {
        return all.stream()
                .flatMap(each -> each.wantedEdgeAttributes().stream())
                .toList();
    }

    @Override
    public boolean readVertices(Input input, ReadContext graph) {
        return all.stream().anyMatch(each -> each.readVertices(input, graph));
    }

    @Override
    public void rewrite(BitSet keptEdges) {
        all.forEach(each -> each.rewrite(keptEdges));
    }

    @Override
    public Optional<EdgeLabels> edgeLabels(LabelMaker labels) {
        return first(each -> each.edgeLabels(labels));
    }

    @Override
    public Optional<LabelKinds> labelKinds(BuiltGraph built) {
        return first(each -> each.labelKinds(built));
    }

    @Override
    public Optional<Background> background(BuiltGraph built) {
        return first(each -> each.background(built));
    }

    private <T> Optional<T> first(Function<Interpretation, Optional<T>> question) {
        return all.stream().map(question).flatMap(Optional::stream).findFirst();
    }
}
