package org.labelcut.io.internal.fields.bloodhound;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.labelcut.api.CutLabel;
import org.labelcut.io.Note;
import org.labelcut.io.internal.fields.bloodhound.collection.SharpHoundFormat;
import org.labelcut.io.internal.fields.bloodhound.directory.ObjectIds;
import org.labelcut.io.internal.reading.field.Background;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.NoteKind;

/** What an answer on one of BloodHound's graphs says about derived edges and Tier Zero. Immutable. */
class BloodHoundBackground implements Background {
    private final UnaryOperator<String> kindOfLabel;
    private final List<String> outsideTierZero;
    private final List<String> tierZero;
    private final List<Note> advice;
    private final String[] objectIds;
    private final boolean isCollection;

    /** @param advice goes with every answer */
    BloodHoundBackground(UnaryOperator<String> kindOfLabel, RawGraph raw, List<Note> advice) {
        this.kindOfLabel = kindOfLabel;
        this.advice = advice;
        outsideTierZero = List.copyOf(raw.sources);
        tierZero = List.copyOf(raw.targets);
        isCollection = raw.attachment(SharpHoundFormat.Unanalysed.class).isPresent();
        objectIds = ObjectIds.of(raw);
    }

    @Override
    public Optional<IntFunction<String>> lastingIds() {
        return Optional.of(vertex -> objectIds[vertex]);
    }

    @Override
    public List<String> guarded() {
        return tierZero;
    }

    @Override
    public boolean isDerived(String label) {
        return EdgeKinds.isDerived(kindOfLabel.apply(label));
    }

    @Override
    public List<Note> notesOn(Stream<CutLabel> labels) {
        List<Note> notes = new ArrayList<>();
        if (labels.anyMatch(label -> isDerived(label.name()))) {
            notes.add(NoteKind.DERIVED_EDGES.note(
                    "An edge marked as derived is one that BloodHound computes from others. Fix it at"
                            + " its cause, such as a local group, a pair of rights or a certificate template."));
        }
        notes.addAll(advice);
        notes.add(
                NoteKind.EXPORT_ONLY.note(
                        isCollection
                                ? "This holds only for what was collected, and sessions change by the hour. After the fixes, collect again."
                                : "This holds only for what was exported: a shortest-path query omits the other paths. After the fixes, collect and export again."));
        return notes;
    }

    /** Such as "666 users and computers outside Tier Zero", if that is what these vertices are. */
    @Override
    public Optional<String> describe(List<String> vertices) {
        if (new HashSet<>(tierZero).containsAll(vertices)) {
            return Optional.of(share(vertices, tierZero) + " objects in Tier Zero");
        }
        return new HashSet<>(outsideTierZero).containsAll(vertices)
                ? Optional.of(share(vertices, outsideTierZero) + " users and computers outside Tier Zero")
                : Optional.empty();
    }

    private static String share(List<String> part, List<String> whole) {
        return (part.size() == whole.size() ? "the " : part.size() + " of the ") + whole.size();
    }
}
