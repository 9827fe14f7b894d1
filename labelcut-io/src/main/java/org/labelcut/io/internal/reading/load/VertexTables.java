package org.labelcut.io.internal.reading.load;

import java.util.List;
import org.labelcut.io.Note;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.field.Interpretation;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.reading.table.VertexTable;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.SideFile;

/** Adds the vertices, and their attributes, from the tables that go with a file of edges. */
final class VertexTables {
    private VertexTables() {}

    static void addTo(GraphCollector collector, Interpretation field, List<Note> notes) {
        if (OptionTable.VERTICES.isSetIn(collector.options())) {
            collector.expectDeclaredVertices();
        }
        for (SideFile file : OptionTable.VERTICES.valuesIn(collector.options())) {
            try (Input input = file.open()) {
                if (!field.readVertices(input, collector)) {
                    VertexTable.read(input, collector);
                }
                notes.addAll(input.notes());
            }
        }
    }
}
