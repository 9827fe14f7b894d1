package org.labelcut.exact.internal.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.labelcut.api.spi.Network;
import org.labelcut.core.internal.bound.PathPacking;

/**
 * Decisions on labels, and amounts on paths that avoid the cut labels. The amounts through a free label sum to at most
 * its weight, so a cut that agrees with the decisions weighs at least the cut labels plus all amounts. For one thread.
 */
final class Packing {
    static final byte FREE = 0;
    static final byte CUT = 1;
    static final byte KEPT = 2;

    private final Network network;
    private final byte[] states;
    private final long[] leftovers;
    private long bound;

    Packing(Network network) {
        this.network = network;
        states = new byte[network.labelCount()];
        leftovers = new long[network.labelCount()];
    }

    /** Starts from these decisions and no paths. */
    void restart(byte[] decisions) {
        System.arraycopy(decisions, 0, states, 0, states.length);
        bound = 0;
        for (int label = 0; label < leftovers.length; label++) {
            leftovers[label] = network.weight(label);
            bound += states[label] == CUT ? leftovers[label] : 0;
        }
    }

    /** The decisions so far and one more, in a new array. */
    byte[] decisionsWith(int label, byte state) {
        byte[] decisions = states.clone();
        decisions[label] = state;
        return decisions;
    }

    long bound() {
        return bound;
    }

    byte state(int label) {
        return states[label];
    }

    long leftover(int label) {
        return leftovers[label];
    }

    /** Whether no more can be packed through a label. */
    boolean blocks(int label) {
        return states[label] == CUT || (states[label] == FREE && leftovers[label] == 0);
    }

    /** Gives a path as much as fits, and returns that. The list holds its distinct free labels, at least one. */
    long add(IntArrayList labels) {
        long amount = PathPacking.takeSmallestLeftover(leftovers, labels);
        bound += amount;
        return amount;
    }

    /** A cut that holds a free label pays its leftover on top of the bound, so some labels are in no cut below the limit. */
    void keepLabelsTooDearFor(long limit) {
        long gap = limit - bound;
        for (int label = 0; label < leftovers.length; label++) {
            if (leftovers[label] >= gap && states[label] == FREE) {
                states[label] = KEPT;
            }
        }
    }
}
