package org.labelcut.core.internal.thread;

/** A search of one network, on which several threads may work. Safe for any thread. */
public interface Search {
    /** It has no work. */
    Search NONE = new Search() {
        @Override
        public Task taskOf(int thread) {
            return budget -> 0;
        }

        @Override
        public boolean hasWork() {
            return false;
        }
    };

    /** One thread's part. Threads count from 0, and each asks at most once. */
    Task taskOf(int thread);

    /** False once it will never do anything more. A task may also have no work for a while, and says so itself. */
    default boolean hasWork() {
        return true;
    }

    /** Whether its bound says little yet of how it will do. */
    default boolean isStarting() {
        return false;
    }

    /** Whether it has work for only one thread now, but will have for all. */
    default boolean isAboutToWiden() {
        return false;
    }

    /** Offers what it has found and held back. It is called when no thread works on it any more. */
    default void finish() {}
}
