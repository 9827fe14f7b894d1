package org.labelcut.api;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/**
 * A proof of a lower bound that is found as it is written, since it may not fit in memory. It comes from
 * {@link LabelCut#prove(Problem, Result, SolveOptions)}. {@code CertificateFiles} in {@code labelcut-io} saves and checks it.
 */
public interface Proof {
    /**
     * Searches under the options' time limit, writes the proof as ASCII text, and leaves the writer open. A search that is
     * stopped, or runs out of memory, writes what it has proved by then. Steps that wait to be written are kept in a temporary
     * file. Each call searches anew.
     *
     * @return the weight that the text proves no cut to be below
     */
    BigDecimal writeTo(Writer out) throws IOException;
}
