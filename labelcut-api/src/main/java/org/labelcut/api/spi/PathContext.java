package org.labelcut.api.spi;

/** Where a {@link ShortestPathStrategy} writes its path. It belongs to the thread that was called. */
public interface PathContext extends StageContext {

    /** A length that no path is below, known from earlier calls. A search may stop at the first path this short. */
    int minDistance();

    /** Adds the path's next arc. The path is empty at the start of each call. */
    void appendArc(int arc);
}
