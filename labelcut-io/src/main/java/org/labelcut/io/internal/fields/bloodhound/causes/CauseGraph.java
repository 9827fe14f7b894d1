package org.labelcut.io.internal.fields.bloodhound.causes;

import java.util.List;
import java.util.function.Predicate;
import org.labelcut.io.internal.fields.bloodhound.changes.Change;
import org.labelcut.io.internal.fields.bloodhound.directory.Directory;
import org.labelcut.io.internal.fields.bloodhound.rules.Facts;
import org.labelcut.io.internal.fields.bloodhound.rules.Rules;
import org.labelcut.io.internal.text.Truth;

/**
 * A directory's attack paths, with each edge labelled by the changes that would each remove it. The first vertices are the
 * directory's objects. The others are <i>steps</i> within a derived attack.
 *
 * @param steps the name of each step
 * @param rightsOfUnknownOrigin how many rights do not say whether they are inherited
 */
public record CauseGraph(Directory directory, List<String> steps, List<Edge> edges, long rightsOfUnknownOrigin) {

    /** The kind is BloodHound's. Within a derived attack it is that of the attack, or empty. */
    public record Edge(int tail, int head, String kind, List<Change> changes) {}

    /** The predicate tells which kinds of relationship an attacker can take. */
    public static CauseGraph of(Directory directory, Predicate<String> isTraversable) {
        Facts facts = Facts.of(directory);
        Rules rules = new Rules(facts);
        Draft draft = new Draft(directory.objectCount());
        Policies policies = new Policies(directory, draft);
        for (String kind : directory.kinds()) {
            if (!isTraversable.test(kind)) {
                continue;
            }
            for (int edge : directory.edges(kind)) {
                int head = directory.head(edge);
                if (!policies.covers(edge) && !rules.gives(kind, directory.tail(edge), head)) {
                    int end = kind.equalsIgnoreCase("GPLink") ? policies.startOf(edge) : head;
                    facts.grants(edge).forEach(grant -> draft.add(grant.holder(), end, kind, grant.changes()));
                }
            }
        }
        keepAuthenticated(facts, draft);
        new Attacks(facts, draft).add(rules.ways());
        directory.dropIndexes();
        return draft.finish(directory, facts.remedies().rightsOfUnknownOrigin());
    }

    /** An account with another primary group can leave Domain Users, which is its only link to Authenticated Users in an export. It stays one. */
    private static void keepAuthenticated(Facts facts, Draft draft) {
        Directory directory = facts.directory();
        for (int edge : directory.edges("MemberOf")) {
            if (Truth.isTrue(directory.edgeText(edge, "isprimarygroup"))
                    && !facts.remedies().of(edge).isEmpty()) {
                int account = directory.tail(edge);
                facts.memberships()
                        .universalGroupsAround(account)
                        .forEach(group -> draft.add(account, group, "MemberOf", List.of()));
            }
        }
    }
}
