package org.labelcut.exact.internal.separation;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.labelcut.core.internal.network.Chains;
import org.labelcut.core.internal.search.Marks;

/** What a search needs to know of a {@linkplain Chains link} with several labels, given the set of a path's labels. For one thread. */
final class LinkSets {
    private final Chains chains;
    private final LabelLengths lengths;
    private final LabelSets sets;

    LinkSets(Chains chains, LabelLengths lengths, LabelSets sets) {
        this.chains = chains;
        this.lengths = lengths;
        this.sets = sets;
    }

    /** The length of the link's labels that the set lacks. */
    double addedLength(int set, int link) {
        double sum = 0;
        for (int index = Chains.firstIndex(link); chains.label(index) != NO_LABEL; index++) {
            int label = chains.label(index);
            sum += sets.holds(set, lengths.bitOf(label)) ? 0 : lengths.of(label);
        }
        return sum;
    }

    /** The length of the link's labels that the first set has and the second lacks. */
    double sharedLength(int set, int lacking, int link) {
        double sum = 0;
        for (int index = Chains.firstIndex(link); chains.label(index) != NO_LABEL; index++) {
            int bit = lengths.bitOf(chains.label(index));
            sum += sets.holds(set, bit) && !sets.holds(lacking, bit) ? lengths.ofBit(bit) : 0;
        }
        return sum;
    }

    int with(int set, int link) {
        int copy = sets.copy(set);
        for (int index = Chains.firstIndex(link); chains.label(index) != NO_LABEL; index++) {
            sets.addToCopy(copy, lengths.bitOf(chains.label(index)));
        }
        return copy;
    }

    void collectLabels(int link, Marks seen, IntArrayList labels) {
        for (int index = Chains.firstIndex(link); chains.label(index) != NO_LABEL; index++) {
            if (seen.add(chains.label(index))) {
                labels.add(chains.label(index));
            }
        }
    }
}
