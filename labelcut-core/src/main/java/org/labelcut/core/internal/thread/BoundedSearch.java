package org.labelcut.core.internal.thread;

/** A complete search that can be compared with another. */
public interface BoundedSearch extends Search {
    /** What this search alone has proved. */
    long bound();

    /** Whether its bound says little yet of how it will do. */
    default boolean isStarting() {
        return false;
    }
}
