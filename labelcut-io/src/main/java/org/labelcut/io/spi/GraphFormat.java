package org.labelcut.io.spi;

import java.io.IOException;
import java.util.List;
import org.labelcut.api.spi.Plugin;

/**
 * Reads one kind of file. It reports vertices, edges and attributes as they stand; the framework makes labels and
 * weights of them. See {@link Plugin} for loading and threading.
 */
public interface GraphFormat extends Plugin {

    /** Endings of file names, in lower case and without the dot. They decide where the content does not. */
    List<String> extensions();

    /** Whether the start of a file, decoded as text and without a byte-order mark, shows that it is in this format. */
    boolean recognizes(String start);

    /**
     * Reads the whole file. A file that is cut short or malformed must end in {@link ReadContext#error}, never in a smaller
     * graph.
     */
    void read(ReadContext context) throws IOException;
}
