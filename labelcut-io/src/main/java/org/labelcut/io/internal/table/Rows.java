package org.labelcut.io.internal.table;

import java.io.IOException;
import java.util.List;

/** The rows of a table that are not blank, with their cells stripped. For one thread. */
interface Rows extends AutoCloseable {

    /** Moves to the next row, and returns false at the end. */
    boolean next() throws IOException;

    /** The line or row number, from 1. */
    long line();

    /** The current row's cells. The list is reused. */
    List<String> cells();

    /** Whether a row may leave out its last cells. In text, a short row is a sign of a damaged file. */
    boolean mayBeShort();

    @Override
    void close() throws IOException;
}
