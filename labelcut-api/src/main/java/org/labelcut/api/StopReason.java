package org.labelcut.api;

/** Why a solve ended. Compare with {@code equals}; later releases may add reasons. Immutable. */
public final class StopReason {
    /** The solver had nothing left to do. */
    public static final StopReason FINISHED = new StopReason("finished");

    /** The time limit passed. */
    public static final StopReason TIME_LIMIT = new StopReason("time-limit");

    /** The caller cancelled the solve or its thread was interrupted. */
    public static final StopReason CANCELLED = new StopReason("cancelled");

    /** The heap ran out after a cut was found. Before that, the {@link OutOfMemoryError} is thrown. */
    public static final StopReason OUT_OF_MEMORY = new StopReason("out-of-memory");

    private final String id;

    private StopReason(String id) {
        this.id = id;
    }

    /** The stable spelling used in JSON. */
    public String id() {
        return id;
    }

    @Override
    public String toString() {
        return id;
    }
}
