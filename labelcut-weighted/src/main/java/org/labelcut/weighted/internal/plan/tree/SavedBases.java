package org.labelcut.weighted.internal.plan.tree;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.weighted.internal.plan.lp.Basis;
import org.labelcut.weighted.internal.plan.tree.PlanTree.Node;
import org.labelcut.weighted.internal.plan.tree.PlanTree.Trail;

/**
 * The bases from which the programs of waiting nodes start. Any basis gives a right answer, and that of a node's parent gives it
 * soonest. The oldest go when there is no room. For one thread.
 */
final class SavedBases {
    /** 16 MB. */
    private static final int MOST_NUMBERS = 1 << 21;

    /** @param sibling the trail of a node that may use the basis, but does not use it up */
    private record Saved(Basis basis, @Nullable Trail sibling) {}

    /** By the part of the trail that the children of a node have in common. */
    private final Map<@Nullable Trail, Saved> saved = new LinkedHashMap<>();

    private long numbers;

    void clear() {
        saved.clear();
        numbers = 0;
    }

    void keepFor(Node node, Basis basis) {
        keep(node, new Saved(basis, null));
    }

    void keepForSibling(Node node, Basis basis) {
        keep(node, new Saved(basis, node.trail()));
    }

    private void keep(Node node, Saved entry) {
        forget(saved.put(key(node), entry));
        numbers += entry.basis().size();
        for (Iterator<Saved> oldest = saved.values().iterator(); numbers > MOST_NUMBERS; oldest.remove()) {
            forget(oldest.next());
        }
    }

    Optional<Basis> find(Node node) {
        Saved entry = node.trail() == null ? null : saved.get(key(node));
        if (entry != null && entry.sibling() != node.trail()) {
            forget(saved.remove(key(node)));
        }
        return Optional.ofNullable(entry).map(Saved::basis);
    }

    private void forget(@Nullable Saved entry) {
        numbers -= entry == null ? 0 : entry.basis().size();
    }

    private static @Nullable Trail key(Node node) {
        Trail trail = node.trail();
        return trail == null ? null : trail.earlier;
    }
}
