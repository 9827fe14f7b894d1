package org.labelcut.io.internal.fields.bloodhound;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.io.Note;
import org.labelcut.io.internal.fields.bloodhound.directory.Directory;
import org.labelcut.io.internal.fields.bloodhound.directory.Sids;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.internal.text.Truth;

/** Signs that a graph's relationships are not the changes that an administrator would make, so that {@code --causes} matters. */
final class HiddenCauses {
    private HiddenCauses() {}

    /** One note if there are any, and otherwise none. */
    static List<Note> notesOn(Directory directory) {
        Map<String, Boolean> signs = new LinkedHashMap<>();
        signs.put("derived edges", directory.kinds().stream().anyMatch(EdgeKinds::isDerived));
        signs.put(
                "inherited rights",
                edges(directory).anyMatch(edge -> Truth.isTrue(directory.edgeText(edge, "isinherited"))));
        signs.put(
                "rights that AdminSDHolder restores",
                objects(directory)
                                .anyMatch(object -> directory.isTrue(object, "admincount")
                                        || directory.isTrue(object, "adminsdholderprotected"))
                        || !directory.edges("ProtectAdminGroups").isEmpty());
        signs.put(
                "several rights from one entry",
                directory
                        .edges("WriteDacl")
                        .intStream()
                        .anyMatch(edge -> Stream.of("WriteOwner", "GenericWrite", "AllExtendedRights")
                                .anyMatch(kind -> directory
                                        .tailsInto(directory.head(edge), kind)
                                        .anyMatch(tail -> tail == directory.tail(edge)))));
        signs.put(
                "several sessions of one account",
                directory
                        .edges("HasSession")
                        .intStream()
                        .anyMatch(edge -> directory
                                        .edgesInto(directory.head(edge), "HasSession")
                                        .size()
                                > 1));
        signs.put(
                "relationships that cannot be removed",
                !directory.edges("DCFor").isEmpty()
                        || directory
                                .edges("MemberOf")
                                .intStream()
                                .map(directory::head)
                                .distinct()
                                .anyMatch(group -> isImplicit(directory, group)));
        signs.put(
                "blocked policies",
                objects(directory).anyMatch(object -> directory.isTrue(object, "blocksinheritance")));
        signs.values().removeIf(isFound -> !isFound);
        return signs.isEmpty()
                ? List.of()
                : List.of(NoteKind.CAUSES_UNUSED.note(
                        "Each fix here is one relationship, but the directory has " + String.join(", ", signs.keySet())
                                + ". With --causes, each is one change that an administrator can make."));
    }

    private static IntStream edges(Directory directory) {
        return directory.kinds().stream()
                .flatMapToInt(kind -> directory.edges(kind).intStream());
    }

    private static IntStream objects(Directory directory) {
        return IntStream.range(0, directory.objectCount());
    }

    private static boolean isImplicit(Directory directory, int group) {
        int id = Sids.relativeId(directory, group);
        return id == Sids.DOMAIN_USERS || id == Sids.DOMAIN_COMPUTERS || Sids.isSpecialIdentity(directory, group);
    }
}
