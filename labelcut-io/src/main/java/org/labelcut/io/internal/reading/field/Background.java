package org.labelcut.io.internal.reading.field;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.io.Note;

/** What an answer should say because of the field that its graph is from. Each default says nothing. Immutable. */
public interface Background {
    Background NONE = new Background() {};

    /** Whether the label stands for edges that follow from others, so that they must be fixed at their cause. */
    default boolean isDerived(String label) {
        return false;
    }

    /** The label's display name, with a mark if it is derived. */
    default String marked(CutLabel label) {
        return label.displayName() + (isDerived(label.name()) ? "  [derived]" : "");
    }

    /** Whether the labels are changes that were traced from the file's edges, and so mean nothing to any other reading. */
    default boolean hasCauses() {
        return false;
    }

    default Optional<FixDetails> detailsOf(String label) {
        return Optional.empty();
    }

    /** By vertex number, ids that stay the same in the next export, where those of the file may not. */
    default Optional<IntFunction<String>> lastingIds() {
        return Optional.empty();
    }

    /** The vertices that the field guards, by name, whichever of them a question has as its targets. */
    default List<String> guarded() {
        return List.of();
    }

    /** A path by the kinds of its hops, where those say more than the labels of its edges. */
    default Optional<List<Hop>> hopsOf(LabeledGraph graph, int[] path) {
        return Optional.empty();
    }

    /** The notes on an answer that shows these labels. */
    default List<Note> notesOn(Stream<CutLabel> labels) {
        return List.of();
    }

    /** Words for these terminals as a group, if the field has any. */
    default Optional<String> describe(List<String> vertices) {
        return Optional.empty();
    }

    /** The id of the vertex that a text stands for, where it is no vertex's id or name. */
    default Optional<String> findVertex(String text) {
        return Optional.empty();
    }

    /** The solver that knows the labels which the field makes only for an answer. */
    default LabelCut solver(LabelCut plain) {
        return plain;
    }

    /** The problem with those of these labels added that the field makes only for an answer. */
    default Problem withLabels(Problem problem, Stream<String> labels) {
        return problem;
    }

    /** The label with this name, if the field makes it only for an answer. */
    default Optional<CutLabel> madeLabel(String name, LabelWeights weights) {
        return Optional.empty();
    }

    /** Changes with all that those labels depend on beside the graph. It is stored, and is empty if there are none. */
    default String fingerprint() {
        return "";
    }

    /** What follows the name of an edge that has no label in the graph that was read. */
    default String wordsOnUnlabelledEdge() {
        return " has no label, and cannot be cut";
    }

    /** Lines to print under a label of a cut. */
    default List<String> linesUnder(String label) {
        return List.of();
    }

    /** Further fields of a label in JSON. */
    default void writeLabelFields(JsonGenerator json, String label) throws IOException {}

    /** Sentences to follow the verdict on a cut. For a global cut, the problem's terminals are the two sides. */
    default List<String> sentencesOn(Problem problem, Result result, boolean global) {
        return List.of();
    }

    /** Further fields of a cut's answer in JSON. */
    default void writeAnswerFields(JsonGenerator json, Problem problem, Result result, boolean global)
            throws IOException {}
}
