package org.labelcut.io.internal.fields.bloodhound.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labelcut.io.Note;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.internal.text.Truth;

/**
 * Says what a collection could not know. A missed edge gives a plan that leaves a path open, so each gap that can hide one is a
 * doubt. Disabled computers hide none. For one thread.
 */
final class Gaps {
    /** Bits among the collection methods that SharpHound states. */
    private static final long TRUSTS_METHOD = 1 << 5;

    private static final long CERTIFICATES_METHOD = 1 << 18;

    /** Every domain has objects of these kinds. */
    private static final List<String> USUAL_KINDS = List.of("User", "Group", "Computer", "OU", "GPO", "Container");

    private static final Pattern ENTRA_ACCOUNT = Pattern.compile("(?i)MSOL_\\p{XDigit}+|AZUREADSSOACC\\$");

    private final Collected collected;
    private final Consumer<Note> notes;
    private final List<DirectoryObject> domains;
    private final List<DirectoryObject> authorities;
    private final List<DirectoryObject> computers;
    private final List<DirectoryObject> answering;

    Gaps(Collected collected, Consumer<Note> notes) {
        this.collected = collected;
        this.notes = notes;
        domains = collected.graph.collected("Domain");
        authorities = collected.graph.collected("EnterpriseCA");
        computers = those(collected.graph.collected("Computer"), computer -> !Truth.isFalse(computer.text("enabled")));
        answering = those(computers, computer -> !collected.computers.didNotAnswer(computer));
    }

    void report() {
        reportDomains();
        reportDirectory();
        reportRights();
        reportComputers();
        reportCertificates();
        reportSettings();
        reportKinds();
    }

    private void reportDomains() {
        Set<String> absent = new TreeSet<>();
        collected.graph.all().forEach(object -> {
            String domain = object.is("Domain") ? object.id : object.domainSid();
            Optional<DirectoryObject> found = collected.graph.find(domain);
            if (!domain.isEmpty()
                    && (object.is("Domain") || object.isCollected)
                    && found.filter(each -> each.isCollected).isEmpty()) {
                absent.add(found.map(DirectoryObject::name).orElse(domain));
            }
        });
        if (!absent.isEmpty()) {
            notes.accept(NoteKind.DOMAINS_MISSING.doubt("it names " + Names.count(absent.size(), "domain")
                    + " that it does not describe, so paths from and through " + Names.list(absent)
                    + " are unknown; collect each domain, and put all the zips in one folder"));
        }
    }

    private void reportDirectory() {
        Map<String, Set<String>> kindsByDomain = new HashMap<>();
        collected
                .graph
                .all()
                .filter(object -> object.isCollected)
                .forEach(object -> kindsByDomain
                        .computeIfAbsent(object.domainSid(), unseen -> new HashSet<>())
                        .add(object.kind));
        for (DirectoryObject domain : domains) {
            List<String> lacking = new ArrayList<>(USUAL_KINDS);
            lacking.removeAll(kindsByDomain.getOrDefault(domain.id, Set.of()));
            lacking.replaceAll(kind -> (kind.length() > "GPO".length() ? kind.toLowerCase(Locale.ROOT) : kind) + "s");
            if (!collected.rights.wereCollectedIn(domain)) {
                lacking.add("access rights");
            }
            if (domain.methods != 0 && (domain.methods & TRUSTS_METHOD) == 0) {
                lacking.add("trusts");
            }
            if (!lacking.isEmpty()) {
                notes.accept(
                        NoteKind.DIRECTORY_INCOMPLETE.doubt(
                                "it has no " + String.join(", ", lacking) + " of " + Names.quote(domain.name())
                                        + ", so paths through them are unknown; collect with -c All, and give all of the collector's files"));
            }
        }
    }

    private void reportRights() {
        doubt(
                NoteKind.DIRECTORY_INCOMPLETE,
                collected.graph.all().filter(collected.rights::areUnreadOn).toList(),
                "the access rights on %s were not collected, so who controls them is unknown; collect as an account that may read their permissions");
    }

    private void reportComputers() {
        doubt(
                NoteKind.COMPUTERS_UNANSWERED,
                those(computers, collected.computers::didNotAnswer),
                "no answer came from %s, so sessions and local groups there are unknown; collect again while they are running");
        doubt(
                NoteKind.SESSIONS_MISSING,
                those(answering, computer -> !collected.computers.toldWhoIsLoggedOn(computer)),
                "the sessions of those logged on to %s were not collected, so whose credentials lie there is unknown; collect with -c All as their administrator");
        doubt(
                NoteKind.LOCAL_GROUPS_MISSING,
                those(answering, computer -> !collected.localGroups.wereListedBy(computer)),
                "local groups were not collected on %s, so who controls them is unknown; collect with -c All as their administrator");
    }

    private void reportCertificates() {
        Set<String> withAuthority =
                authorities.stream().map(DirectoryObject::domainSid).collect(Collectors.toSet());
        doubt(
                NoteKind.CERTIFICATES_MISSING,
                those(
                        domains,
                        domain -> (domain.methods & CERTIFICATES_METHOD) == 0
                                && Collections.disjoint(collected.trusts.forestOf(domain), withAuthority)),
                "certificate services were not collected in %s, so attacks through certificates are unknown; collect with SharpHound and -c All");
        boolean lacksStores = Stream.of("CertTemplate", "RootCA", "NTAuthStore")
                .anyMatch(kind -> collected.graph.collected(kind).isEmpty());
        doubt(
                NoteKind.CERTIFICATES_MISSING,
                lacksStores ? authorities : List.of(),
                "it lacks the templates, root authorities or NTAuth store of %s, so attacks through certificates are unknown; give all of the collector's files");
        doubt(
                NoteKind.CERTIFICATES_MISSING,
                those(authorities, authority -> !collected.certificates.hasCollectedHost(authority)),
                "it lacks the computer that runs %s, so its attacks, or who can take its key, may be missed; collect that computer's domain too");
    }

    private void reportSettings() {
        List<DirectoryObject> controllers = those(computers, computer -> computer.isTrue("isdc"));
        doubt(
                NoteKind.SETTINGS_MISSING,
                those(authorities, authority -> !collected.certificates.hasRegistry(authority)),
                "the registry of %s was not collected, so ESC3, ESC6 and rights on it may be missed; collect with -c All as an administrator of its host");
        doubt(
                NoteKind.SETTINGS_MISSING,
                those(
                        controllers,
                        controller -> !authorities.isEmpty()
                                && !(controller.has("certificatemappingmethodsraw")
                                        && controller.has("strongcertificatebindingenforcementraw"))),
                "the registry of %s was not collected, so ESC6b, ESC9 and ESC10 may be missed; collect with -c All as an administrator of the domain");
        List<DirectoryObject> withoutRelayFacts = new ArrayList<>(those(answering, Gaps::lacksRelaySettings));
        withoutRelayFacts.addAll(those(authorities, authority -> !authority.has("hasvulnerableendpoint")));
        doubt(
                NoteKind.SETTINGS_MISSING,
                withoutRelayFacts,
                "the settings for signing and NTLM were not collected on %s, so relays may be missed; collect with SharpHound 2.6 or later and -c All");
        doubt(
                NoteKind.SETTINGS_MISSING,
                those(domains, collected.trusts::hasUnknownDelegation),
                "it does not say whether tickets of %s can be delegated to another forest; collect with SharpHound 2.6 or later");
    }

    private static boolean lacksRelaySettings(DirectoryObject computer) {
        return !Stream.of("smbsigning", "webclientrunning", "restrictoutboundntlm")
                        .allMatch(computer::has)
                || (computer.isTrue("isdc") && !(computer.has("ldapavailable") && computer.has("ldapsavailable")))
                || (computer.isTrue("ldapavailable") && !computer.has("ldapsigning"))
                || (computer.isTrue("ldapsavailable") && !computer.has("ldapsepa"));
    }

    private void reportKinds() {
        doubt(
                NoteKind.KINDS_NOT_DERIVED,
                collected
                        .graph
                        .all()
                        .filter(account -> ENTRA_ACCOUNT
                                .matcher(account.text("samaccountname"))
                                .matches())
                        .toList(),
                "the directory is linked to Entra ID by %s, and paths through Entra ID are not derived; BloodHound's export of both has them");
        doubt(
                NoteKind.KINDS_NOT_DERIVED,
                those(authorities, collected.certificates::omitsSecurityExtension),
                "the certificates of %s lack the security extension, and the attack on that, ESC16, is derived only where a request may name its subject; turn the extension on");
        if (!collected.unknownTypes.isEmpty()) {
            notes.accept(
                    NoteKind.KINDS_NOT_DERIVED.doubt(
                            "of its " + Names.list(collected.unknownTypes)
                                    + " only rights, members and links were read, and no attack on them is derived; BloodHound's export has those"));
        }
        notes.accept(NoteKind.KINDS_NOT_DERIVED.note(
                "guessed or cracked passwords, missing patches, Entra ID, management tools, and"
                        + " certificate attacks other than ESC1, 3, 4, 6, 9, 10, 13 and 16 are not in this graph"));
    }

    private static List<DirectoryObject> those(List<DirectoryObject> objects, Predicate<DirectoryObject> test) {
        return objects.stream().filter(test).toList();
    }

    /** The sentence has a %s for the objects' names. There is no doubt if there are none. */
    private void doubt(NoteKind kind, List<DirectoryObject> objects, String sentence) {
        if (!objects.isEmpty()) {
            notes.accept(kind.doubt(sentence.replace(
                    "%s", Names.list(objects.stream().map(DirectoryObject::name).toList()))));
        }
    }
}
