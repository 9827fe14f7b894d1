package org.labelcut.io.internal.fields.bloodhound.changes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.labelcut.io.internal.fields.bloodhound.directory.Containers;
import org.labelcut.io.internal.fields.bloodhound.directory.Directory;
import org.labelcut.io.internal.text.Truth;

/** Finds the containers whose entries give an object an inherited right. For one thread. */
final class Inheritance {
    /** @param hash of the entry, or empty if the tree had to tell */
    record Origin(int container, String hash, Entry.Place place) {}

    private record Held(int holder, Right right, int object) {}

    /** All objects of one type in one container inherit alike. */
    private record Siblings(int holder, Right right, int parent, String type, String hash) {}

    private static final String ANY_CONTAINER = "Container";

    private final Directory directory;
    private final Containers containers;
    private final Heirs heirs;
    private final Set<Held> explicit = new HashSet<>();
    private final Set<Siblings> inheriting = new HashSet<>();
    private final Map<String, IntList> containersByHash = new HashMap<>();
    private final Map<Siblings, List<Origin>> origins = new HashMap<>();

    Inheritance(Directory directory, Containers containers) {
        this.directory = directory;
        this.containers = containers;
        heirs = new Heirs(directory, containers);
        for (int object = 0; object < directory.objectCount(); object++) {
            for (String hash : directory.list(object, "inheritancehashes")) {
                containersByHash
                        .computeIfAbsent(hash.toUpperCase(Locale.ROOT), unseen -> new IntArrayList())
                        .add(object);
            }
        }
        for (Right right : Right.values()) {
            for (int edge : directory.edges(right.kind)) {
                int object = directory.head(edge);
                if (isInherited(edge, right)) {
                    if (!containersByHash.containsKey(hashOf(edge))) {
                        heirs.add(directory.tail(edge), right, object);
                    }
                    inheriting.add(
                            new Siblings(directory.tail(edge), right, containers.parent(object), typeOf(object), ""));
                } else if (containers.isContainer(object)) {
                    explicit.add(new Held(directory.tail(edge), right, object));
                }
            }
        }
    }

    /** An owner is never inherited, though BloodHound marks one so whose limited rights are. */
    boolean isInherited(int edge, Right right) {
        return !right.isOwnership() && Truth.isTrue(directory.edgeText(edge, "isinherited"));
    }

    private String hashOf(int edge) {
        return directory.edgeText(edge, "inheritancehash").toUpperCase(Locale.ROOT);
    }

    private String typeOf(int object) {
        return containers.isContainer(object) ? ANY_CONTAINER : directory.type(object);
    }

    /** The right stays until the entry is removed from each of them. */
    List<Origin> of(int edge, Right right) {
        int object = directory.head(edge);
        String hash = hashOf(edge);
        Siblings siblings = new Siblings(directory.tail(edge), right, containers.parent(object), typeOf(object), hash);
        List<Origin> found = origins.computeIfAbsent(siblings, unseen -> {
            IntList chain = containers.inheritsFrom(object);
            List<Origin> hashed = byHash(hash, chain);
            return hashed.isEmpty() ? byTree(siblings, chain) : hashed;
        });
        return found.isEmpty() ? List.of(new Origin(object, "inherited", Entry.Place.SOMEWHERE_ABOVE)) : found;
    }

    /** The hash does not depend on where an entry is set, so it names a container only together with the tree. */
    private List<Origin> byHash(String hash, IntList chain) {
        IntList listing = containersByHash.getOrDefault(hash, IntList.of());
        return listing.intStream()
                .filter(container -> chain.contains(container) || (listing.size() == 1 && chain.isEmpty()))
                .distinct()
                .mapToObj(container -> new Origin(container, hash, Entry.Place.KNOWN))
                .toList();
    }

    /**
     * Takes each ancestor on which the holder has this right by an entry of its own. An entry that is only for descendants
     * does not show there; it is at or above the highest ancestor that has a child which inherits the right.
     */
    private List<Origin> byTree(Siblings siblings, IntList chain) {
        List<Origin> found = new ArrayList<>();
        int unexplained = Directory.NONE;
        for (int container : chain) {
            if (explicit.contains(new Held(siblings.holder(), siblings.right(), container))) {
                found.add(new Origin(container, "", Entry.Place.BY_TREE));
                unexplained = Directory.NONE;
            } else if (Stream.of(siblings.type(), ANY_CONTAINER)
                    .anyMatch(type -> inheriting.contains(
                            new Siblings(siblings.holder(), siblings.right(), container, type, "")))) {
                unexplained = container;
            }
        }
        if (unexplained != Directory.NONE) {
            IntList above = chain.subList(chain.indexOf(unexplained) + 1, chain.size());
            found.add(new Origin(
                    heirs.widen(siblings.holder(), siblings.right(), unexplained, above), "", Entry.Place.BY_TREE));
        }
        return found;
    }
}
