package org.labelcut.io.internal.reading.field;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.spi.ReadContext;

/**
 * What a field makes of one file. The loader calls the methods in this order, and each default changes nothing. If
 * several fields take a file, all of them rewrite it, and the first that supplies labels, kinds or a background is followed.
 */
public interface Interpretation {
    /** The edge attributes to keep while the file is read. Those of vertices are always kept. It is asked again at the end, for those that played a part. */
    default List<String> wantedEdgeAttributes() {
        return List.of();
    }

    /** Reads a file of vertices that is no table, if it is one of the field's, and says whether it was. Called for each. */
    default boolean readVertices(Input input, ReadContext graph) {
        return false;
    }

    /**
     * Changes the raw graph once it is read: adds vertices, edges, terminals and notes, and names a vertex through its
     * attribute {@code name}.
     *
     * @param keptEdges the edges that the graph will have; clear one to leave it out, and set each new one
     */
    default void rewrite(BitSet keptEdges) {}

    /** The edges' labels, in place of those that any other file would get. */
    default Optional<EdgeLabels> edgeLabels(LabelMaker labels) {
        return Optional.empty();
    }

    /** The kinds by which a user may weigh and forbid many labels at once. */
    default Optional<LabelKinds> labelKinds(BuiltGraph built) {
        return Optional.empty();
    }

    /** What stays with the loaded graph for its answers. It must not hold on to the raw graph. */
    default Optional<Background> background(BuiltGraph built) {
        return Optional.empty();
    }
}
