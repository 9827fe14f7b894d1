package org.labelcut.cli.internal.serve;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The means to write the web pages of the latest answers. Each holds on to its graph, so their number and size are limited. */
final class RecentPages {
    private static final int MAX_ANSWERS = 100;
    private static final int MAX_EDGES = 1_000_000;

    private record Page(Consumer<Path> writer, int edges) {}

    private final Map<Object, Page> byId = new LinkedHashMap<>();
    private long edges;

    /** The latest answer stays, whatever its size. */
    synchronized void add(Object id, Consumer<Path> writer, int edgeCount) {
        forget(id);
        byId.put(id, new Page(writer, edgeCount));
        edges += edgeCount;
        while (byId.size() > MAX_ANSWERS || (edges > MAX_EDGES && byId.size() > 1)) {
            forget(byId.keySet().iterator().next());
        }
    }

    private void forget(Object id) {
        Page page = byId.remove(id);
        edges -= page == null ? 0 : page.edges();
    }

    synchronized Optional<Consumer<Path>> find(Object id) {
        return Optional.ofNullable(byId.get(id)).map(Page::writer);
    }
}
