package org.labelcut.exact.internal.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.labelcut.core.internal.log.NodeLog;
import org.labelcut.core.internal.log.Notes;

/**
 * Logs a node of the search by packing as one sum, with the labels that it kept at the end. That is soon enough: a label is
 * kept when it has room for the whole gap, and no more than the gap is logged afterwards. For one thread.
 */
final class PackingNotes {
    private final NodeLog log;
    private Notes sum = new Notes();
    private byte[] inherited = {};

    PackingNotes(NodeLog log) {
        this.log = log;
    }

    /** Returns the new node's sum. */
    Notes restart(byte[] decisions) {
        inherited = decisions;
        sum = new Notes().sum(1);
        return sum;
    }

    void propose(Packing packing) {
        log.propose(packing.bound(), sum);
    }

    void add(IntArrayList labels, long amount, long boundBefore) {
        log.propose(boundBefore + amount, sum.pack(labels.elements(), labels.size(), amount));
    }

    void split(Packing packing, int branchLabel) {
        for (int label = 0; label < inherited.length; label++) {
            if (packing.state(label) == Packing.KEPT && inherited[label] != Packing.KEPT) {
                sum.keep(label);
            }
        }
        log.commit(packing.bound(), sum);
        log.splitOnLabel(branchLabel);
    }
}
