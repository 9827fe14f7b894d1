package org.labelcut.core.internal.search;

import java.util.Arrays;
import org.labelcut.api.spi.Network;

/**
 * A network with some labels removed. An arc has one label, so one flag a label says all, and removing or restoring a
 * label takes constant time.
 */
public final class ResidualView {
    /** Indexed by label plus one; the entry of unlabelled arcs stays false. */
    private final boolean[] removed;

    public ResidualView(Network network) {
        removed = new boolean[network.labelCount() + 1];
    }

    /** Also accepts {@link Network#NO_LABEL}. */
    public boolean isRemoved(int label) {
        return removed[label + 1];
    }

    public void remove(int label) {
        removed[label + 1] = true;
    }

    public void restore(int label) {
        removed[label + 1] = false;
    }

    public void removeAll() {
        Arrays.fill(removed, 1, removed.length, true);
    }

    public void restoreAll() {
        Arrays.fill(removed, false);
    }

    /** Makes exactly these labels the removed ones. */
    public void removeOnly(int[] labels) {
        restoreAll();
        for (int label : labels) {
            remove(label);
        }
    }
}
