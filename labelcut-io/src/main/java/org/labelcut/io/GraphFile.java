package org.labelcut.io;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.PlanProblem;
import org.labelcut.io.internal.options.Spelling;
import org.labelcut.io.internal.reading.audit.AnswerAudit;
import org.labelcut.io.internal.reading.field.Background;
import org.labelcut.io.internal.reading.field.Backgrounds;
import org.labelcut.io.internal.reading.field.Probabilities;
import org.labelcut.io.internal.reading.load.LoadedGraph;
import org.labelcut.io.internal.reading.load.LoadedGraphs;
import org.labelcut.io.internal.text.SideFile;

/** A graph as read from a file, with its weights and what else the file said. Immutable; lists cannot be changed. */
public final class GraphFile {
    static {
        Backgrounds.setAccessor(GraphFile::background);
        LoadedGraphs.setConstructor(GraphFile::new);
    }

    private final LoadedGraph loaded;
    private final Spelling spelling;
    private final List<Note> notes;

    GraphFile(LoadedGraph loaded, Spelling spelling) {
        this.loaded = loaded;
        this.spelling = spelling;
        notes = spelling.respell(loaded.checkedNotes());
    }

    /** The graph. Its vertices are named by their ids in the file. */
    public LabeledGraph graph() {
        return loaded.weights().graph();
    }

    /** The weights; 1 for every label if none were given. */
    public LabelWeights weights() {
        return loaded.weights();
    }

    /**
     * The same graph with other weights, or with more labels forbidden or already cut, without reading it again. A table of
     * weights or a default weight replaces the earlier weights. Patterns add to the earlier ones.
     *
     * @param changes may set only {@code weights}, {@code default-weight}, {@code decimal-mark}, {@code forbid},
     *     {@code already-cut}, {@code strict} and {@code accept}
     * @throws InvalidInputException if they set another option, or in any case in which reading with them would fail
     */
    public GraphFile reweighed(ReadOptions changes) {
        return spelling.inErrorsOf(
                () -> new GraphFile(loaded.with(loaded.weighing().again(changes)), spelling));
    }

    /** The id of the format. */
    public String format() {
        return loaded.format();
    }

    /** Whether neither the file nor the options gave a direction, so that edges were read as undirected. */
    public boolean isDirectionAssumed() {
        return loaded.directionAssumed();
    }

    /** The names of the edge attributes that have a value somewhere, in the file's order. */
    public List<String> edgeAttributes() {
        return loaded.edgeAttributes();
    }

    /** The names of the edge attributes in which edges differ, but which gave no label, weight or direction and left no edge out. */
    public List<String> unusedAttributes() {
        return loaded.unusedAttributes();
    }

    /** The names of the vertex attributes that have a value somewhere, in the file's order. */
    public List<String> vertexAttributes() {
        return loaded.vertices().attributeNames();
    }

    /** The sources that the file itself names, such as BloodHound's users and computers outside Tier Zero; most have none. */
    public List<String> sources() {
        return loaded.sources();
    }

    /** The targets that the file itself names, such as BloodHound's Tier Zero; most have none. */
    public List<String> targets() {
        return loaded.targets();
    }

    /** The messages of {@link #codedNotes}. */
    public List<String> notes() {
        return notes.stream().map(Note::message).toList();
    }

    /** What was assumed, skipped or doubted in reading, for the user to see. {@link Report#notes} adds those on an answer. */
    public List<Note> codedNotes() {
        return notes;
    }

    /** Whether a label stands for edges that BloodHound computes from others, so that they must be fixed at their cause. */
    public boolean isDerived(String label) {
        return loaded.background().isDerived(label);
    }

    /**
     * What solves problems on this graph: the given {@code LabelCut} itself, unless the graph was read with the option {@code
     * radius}. Then every disc is a label for the one that is returned, and its cuts hold discs that {@link #graph} lacks;
     * {@link Report} and {@link Verdict} know them. That one makes no plans, and shares no solves between pairs. The
     * given one refuses such a graph with an {@link InvalidInputException}, unless the label {@code disc} is forbidden.
     */
    public LabelCut adapt(LabelCut labelCut) {
        return background().solver(labelCut);
    }

    Optional<Probabilities> probabilities() {
        return loaded.weighing().probabilities();
    }

    Background background() {
        return loaded.background();
    }

    ReadOptions options() {
        return loaded.weighing().options();
    }

    Spelling spelling() {
        return spelling;
    }

    AnswerAudit answerAudit() {
        return loaded.answerAudit();
    }

    /**
     * The id of the one vertex that has this text as its id, name or label. If nothing matches exactly, case is ignored, and
     * then spaces, padding zeros and {@code .0}. On a map, {@code LONGITUDE,LATITUDE} is the nearest vertex within 1 km.
     *
     * @throws InvalidInputException if there is none or more than one; the message lists the nearest or the matches
     */
    public String resolveVertex(String idOrName) {
        return spelling.inErrorsOf(() -> {
            try {
                return loaded.vertices().find(idOrName);
            } catch (InvalidInputException unknown) {
                return background().findVertex(idOrName).orElseThrow(() -> unknown);
            }
        });
    }

    /**
     * The ids of the vertices that a text file names, one a line, each as for {@link #resolveVertex}.
     *
     * @throws InvalidInputException if the file names none, or a line names no one vertex
     */
    public List<String> verticesListedIn(Path file) {
        return spelling.inErrorsOf(() -> loaded.vertices().listedIn(SideFile.at(file)));
    }

    /**
     * The ids of the vertices whose attribute has this value, or has it among several. Case is ignored, and the
     * attribute {@code id} is the vertex's id.
     *
     * @throws InvalidInputException if there is none; the message lists the attributes or some values
     */
    public List<String> verticesWhere(String attribute, String value) {
        return loaded.vertices().where(attribute, value);
    }

    /**
     * The numbers in an attribute, by id, for those of these vertices that have one; for {@link PlanProblem.Builder#value}.
     *
     * @throws InvalidInputException if no vertex has the attribute, or one of these has a negative number or no number in it
     */
    public Map<String, BigDecimal> valuesOf(String attribute, Collection<String> ids) {
        return spelling.inErrorsOf(() -> loaded.values().ofAttribute(attribute, ids));
    }

    /**
     * The numbers in a table with the header {@code source,value}, by id. Vertices are named as for {@link #resolveVertex}.
     *
     * @throws InvalidInputException if a row names no one vertex, or its value is negative or no number
     */
    public Map<String, BigDecimal> valuesListedIn(Path file) {
        return spelling.inErrorsOf(() -> loaded.values().inFile(SideFile.at(file)));
    }

    /** As {@link #valuesListedIn(Path)}, for a stream, which is read to its end and closed. The name appears in messages. */
    public Map<String, BigDecimal> valuesListedIn(InputStream table, String name) {
        return spelling.inErrorsOf(() -> loaded.values().inFile(SideFile.from(table, name)));
    }
}
