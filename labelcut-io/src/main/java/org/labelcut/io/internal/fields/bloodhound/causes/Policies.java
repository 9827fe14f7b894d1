package org.labelcut.io.internal.fields.bloodhound.causes;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.stream.IntStream;
import org.labelcut.io.internal.fields.bloodhound.directory.Directory;
import org.labelcut.io.internal.fields.bloodhound.directory.Memberships;
import org.labelcut.io.internal.text.Truth;

/**
 * How far a linked GPO reaches. A link that is not enforced stops at an OU that blocks inheritance, so it leads into a copy
 * of the tree that lacks those OUs. Whoever can enforce the link or lift the block has a right on one of the OUs, and so a
 * path of their own through the tree itself. For one thread.
 */
final class Policies {
    private static final List<String> LINKING_RIGHTS =
            List.of("WriteGPLink", "GenericAll", "GenericWrite", "WriteDacl", "WriteOwner", "Owns");

    private final Directory directory;
    private final Int2IntMap copies = new Int2IntOpenHashMap();

    Policies(Directory directory, Draft draft) {
        this.directory = directory;
        IntSet aboveBlock = Memberships.closure(
                directory.objects("OU").intStream().filter(this::blocks).flatMap(this::parents), this::parents);
        // A container in Tier Zero is lost with any GPO that applies to it, whatever it blocks below.
        aboveBlock.removeIf((int container) -> directory.isTierZero(container));
        aboveBlock.forEach(
                (int container) -> copies.put(container, draft.addStep("policies of " + directory.name(container))));
        for (int container : aboveBlock) {
            directory
                    .headsOutOf(container, "Contains")
                    .filter(child -> !blocks(child))
                    .forEach(child ->
                            draft.add(copies.get(container), copies.getOrDefault(child, child), "GPLink", List.of()));
        }
    }

    private IntStream parents(int object) {
        return directory.tailsInto(object, "Contains");
    }

    private boolean blocks(int object) {
        return directory.isTrue(object, "blocksinheritance");
    }

    /** The vertex that a link leads to. One that does not say whether it is enforced is taken to be. */
    int startOf(int link) {
        int container = directory.head(link);
        return isEnforced(link) ? container : copies.getOrDefault(container, container);
    }

    private boolean isEnforced(int link) {
        return !Truth.isFalse(directory.edgeText(link, "enforced"));
    }

    /** Whether this is a shortcut of BloodHound 7.6 for a path that the graph has, over a link or a right and down the tree. */
    boolean covers(int edge) {
        boolean applies = directory.kind(edge).equalsIgnoreCase("GPOAppliesTo");
        if (!applies && !directory.kind(edge).equalsIgnoreCase("CanApplyGPO")) {
            return false;
        }
        int tail = directory.tail(edge);
        boolean isBlocked = false;
        for (int container : Memberships.closure(parents(directory.head(edge)), this::parents)) {
            for (String kind : applies ? List.of("GPLink") : LINKING_RIGHTS) {
                for (int other : directory.edgesInto(container, kind)) {
                    if (directory.tail(other) == tail && (!applies || !isBlocked || isEnforced(other))) {
                        return true;
                    }
                }
            }
            isBlocked |= blocks(container);
        }
        return false;
    }
}
