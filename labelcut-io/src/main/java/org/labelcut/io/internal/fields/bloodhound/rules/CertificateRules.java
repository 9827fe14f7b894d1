package org.labelcut.io.internal.fields.bloodhound.rules;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.io.internal.fields.bloodhound.changes.Change;
import org.labelcut.io.internal.fields.bloodhound.changes.ChangeType;
import org.labelcut.io.internal.fields.bloodhound.changes.Services;
import org.labelcut.io.internal.fields.bloodhound.directory.Directory;
import org.labelcut.io.internal.text.Truth;

/** The attacks on certificate services, by the numbers that Schroeder and Christensen and their successors gave them. */
final class CertificateRules {
    private static final String CLIENT_AUTHENTICATION = "1.3.6.1.5.5.7.3.2";
    private static final String SECURITY_EXTENSION = "1.3.6.1.4.1.311.25.2";
    private static final String ANY_PURPOSE = "2.5.29.37.0";

    private final Facts facts;
    private final Directory directory;
    private final Authorities authorities;
    private final Services services;
    private final IntPredicate hasDnsName;
    private final Proxy anyVictim;
    private final Proxy victimWithDnsName;
    private final Proxy victimComputer;

    CertificateRules(Facts facts, Authorities authorities) {
        this.facts = facts;
        this.authorities = authorities;
        directory = facts.directory();
        services = new Services(directory);
        hasDnsName = principal -> !directory.is(principal, "User") || isManaged(principal);
        anyVictim = victims(account -> directory.is(account, "User") || directory.is(account, "Computer"));
        victimWithDnsName = victims(account -> directory.is(account, "Computer") || isManaged(account));
        victimComputer = victims(account -> directory.is(account, "Computer"));
    }

    private Proxy victims(IntPredicate isVictim) {
        return Proxy.usedBy(
                "as a victim",
                account -> isVictim.test(account)
                        ? facts.grantsOn(account, "GenericAll", "GenericWrite", "Owns", "WriteOwner", "WriteDacl")
                        : List.of());
    }

    void state(Consumer<Way> all) {
        for (Authorities.Trust trust : authorities.trusts()) {
            Consumer<Way> ways = way -> {
                if (authorities.isRunning(trust, way.kind())) {
                    all.accept(way);
                }
            };
            goldenCertificate(trust, ways);
            for (int template : authorities.templatesOf(trust.authority())) {
                if (authorities.issuesAtOnce(template)) {
                    esc1(template, trust, ways);
                    esc6And16(template, trust, ways);
                    esc9And10(template, trust, ways);
                    esc13(template, trust, ways);
                }
                esc3(template, trust, ways);
                esc4(template, trust, ways);
            }
        }
    }

    /** The computer that hosts an authority has its key. */
    private void goldenCertificate(Authorities.Trust trust, Consumer<Way> ways) {
        List<Grant> hosts = directory
                .tailsInto(trust.authority(), "HostsCAService")
                .mapToObj(host -> new Grant(host, List.of()))
                .toList();
        ways.accept(Way.of("GoldenCert", trust.authority(), List.of(facts.anyOf(hosts)), trust.domains())
                .closedByAny(List.of(trust.distrust())));
    }

    /** The requester names the subject. */
    private void esc1(int template, Authorities.Trust trust, Consumer<Way> ways) {
        if (authenticates(template) && suppliesSubject(template)) {
            ways.accept(authorities
                    .byEnrolling("ADCSESC1", template, trust, trust.domains())
                    .closedByAny(authorities.subjectFromDirectory(template)));
        }
    }

    /** An enrolment agent's certificate signs a request in another's name. */
    private void esc3(int template, Authorities.Trust trust, Consumer<Way> ways) {
        if (!authenticates(template) || !authorities.needsNoApproval(template)) {
            return;
        }
        int authority = trust.authority();
        for (int agent : directory.objects("CertTemplate")) {
            if (!authorities.issuesAtOnce(agent) || !signsFor(agent, template, trust)) {
                continue;
            }
            for (int issuer : directory.headsOutOf(agent, "PublishedTo").toArray()) {
                List<Premise> premises = Stream.of(agent, template, issuer, authority)
                        .distinct()
                        .map(authorities::enrollers)
                        .collect(Collectors.toCollection(ArrayList::new));
                if (directory.isTrue(authority, "hasenrollmentagentrestrictions")) {
                    premises.add(facts.holds(template, "DelegatedEnrollmentAgent"));
                }
                ways.accept(Way.of("ADCSESC3", agent, premises, trust.domains())
                        .from(canEnrolIn(agent))
                        .closedByAny(authorities.closers(agent, issuer))
                        .closedByAny(authorities.closers(template, authority))
                        .closedByAny(List.of(trust.distrust())));
            }
        }
    }

    /** BloodHound's EnrollOnBehalfOf. */
    private boolean signsFor(int agent, int template, Authorities.Trust trust) {
        boolean isTrusted = authorities.trusts().stream()
                .anyMatch(other -> other.domains().intStream().anyMatch(trust.domains()::contains)
                        && authorities.templatesOf(other.authority()).contains(agent));
        return directory.headsOutOf(agent, "EnrollOnBehalfOf").anyMatch(head -> head == template)
                || (isTrusted
                        && (authorities.isVersionOne(template)
                                ? services.canActAsAgent(agent)
                                : services.acceptsAgent(template, agent)));
    }

    /** The attacker first edits the template into one for ESC1, so a setting closes only the ways that cannot undo it. */
    private void esc4(int template, Authorities.Trust trust, Consumer<Way> ways) {
        Function<List<Premise>, Way> way = premises -> Way.of(
                        "ADCSESC4",
                        template,
                        Stream.concat(premises.stream(), Stream.of(authorities.enrollers(trust.authority())))
                                .toList(),
                        trust.domains())
                .closedByAny(List.of(authorities.unpublish(template, trust.authority()), trust.distrust()));
        Premise enrols = facts.holds(template, "Enroll", "AllExtendedRights");
        ways.accept(way.apply(List.of(facts.holds(template, "GenericAll", "Owns", "WriteOwner", "WriteDacl"))));
        ways.accept(way.apply(List.of(facts.holds(template, "GenericWrite"), enrols)));
        if (authenticates(template) && authorities.needsNoSignature(template)) {
            Premise setsSubject = facts.holds(template, "WritePKINameFlag");
            Premise setsApproval = facts.holds(template, "WritePKIEnrollmentFlag");
            ways.accept(way.apply(List.of(setsSubject, setsApproval, enrols)));
            if (suppliesSubject(template)) {
                ways.accept(way.apply(List.of(setsApproval, enrols))
                        .closedByAny(authorities.subjectFromDirectory(template)));
            }
            if (authorities.needsNoApproval(template)) {
                ways.accept(way.apply(List.of(setsSubject, enrols))
                        .closedByAny(authorities.closers(template, trust.authority())));
            }
        }
    }

    /** The authority lets every request name a subject. */
    private void esc6And16(int template, Authorities.Trust trust, Consumer<Way> ways) {
        if (!directory.isTrue(trust.authority(), "isuserspecifiessanenabled")) {
            return;
        }
        Change clearFlag = facts.changes()
                .on(
                        trust.authority(),
                        ChangeType.AUTHORITY,
                        "requested-san",
                        "On {the 0}, clear the flag EDITF_ATTRIBUTESUBJECTALTNAME2");
        Function<String, Way> way = kind -> authorities
                .byEnrolling(kind, template, trust, trust.domains())
                .from(canEnrolIn(template))
                .closedByAny(List.of(clearFlag));
        if (authenticates(template) && directory.isTrue(template, "nosecurityextension")) {
            ways.accept(way.apply("ADCSESC6a"));
        }
        if (authenticates(template)
                && directory.list(trust.authority(), "disabledextensions").contains(SECURITY_EXTENSION)) {
            Change enable = facts.changes()
                    .on(
                            trust.authority(),
                            ChangeType.AUTHORITY,
                            "security-extension",
                            "On {the 0}, take the security extension " + SECURITY_EXTENSION
                                    + " out of DisableExtensionList");
            ways.accept(way.apply("ADCSESC16").closedByAny(List.of(enable)));
        }
        if (authenticatesToSchannel(template) && !trust.nameMapping().isEmpty()) {
            ways.accept(way.apply("ADCSESC6b").closedByAll(trust.nameMapping()));
        }
    }

    /** The attacker gives a victim the name of an administrator or a domain controller, and enrols as the victim. */
    private void esc9And10(int template, Authorities.Trust trust, Consumer<Way> ways) {
        if (!directory.isFalse(template, "enrolleesuppliessubject")) {
            return;
        }
        if (authenticates(template) && directory.isTrue(template, "nosecurityextension")) {
            byVictim("ADCSESC9", template, trust, trust.weakBinding(), ways);
        }
        if (authenticatesToSchannel(template)) {
            byVictim("ADCSESC10", template, trust, trust.nameMapping(), ways);
        }
    }

    private void byVictim(
            String number, int template, Authorities.Trust trust, List<Change> weakMapping, Consumer<Way> ways) {
        Function<String, Way> way = variant -> authorities
                .byEnrolling(number + variant, template, trust, trust.domains())
                .closedByAll(weakMapping);
        if (!weakMapping.isEmpty()
                && (directory.isTrue(template, "subjectaltrequireupn")
                        || directory.isTrue(template, "subjectaltrequirespn"))) {
            ways.accept(way.apply("a").through(needsDnsName(template) ? victimWithDnsName : anyVictim));
        }
        if (!weakMapping.isEmpty() && directory.isTrue(template, "subjectaltrequiredns")) {
            ways.accept(way.apply("b").through(victimComputer));
        }
    }

    /** The certificate carries an issuance policy that is linked to a group. */
    private void esc13(int template, Authorities.Trust trust, Consumer<Way> ways) {
        if (!authenticates(template)) {
            return;
        }
        List<String> listed = directory.list(template, "certificatepolicy");
        IntStream byNumber = directory
                .objects("IssuancePolicy")
                .intStream()
                .filter(policy -> listed.contains(directory.text(policy, "certtemplateoid"))
                        && facts.domains().of(policy).equals(facts.domains().of(template)));
        IntStream.concat(directory.headsOutOf(template, "ExtendedByPolicy"), byNumber)
                .distinct()
                .forEach(policy -> {
                    for (int group :
                            directory.headsOutOf(policy, "OIDGroupLink").toArray()) {
                        Change unlink = facts.changes()
                                .on(
                                        policy,
                                        group,
                                        ChangeType.TEMPLATE,
                                        "group-link",
                                        "On {the 0}, remove the link to {the 1} (msDS-OIDToGroupLink)");
                        ways.accept(authorities
                                .byEnrolling("ADCSESC13", template, trust, IntList.of(group))
                                .from(canEnrolIn(template))
                                .closedByAny(List.of(unlink)));
                    }
                });
    }

    private boolean authenticates(int template) {
        return directory.isTrue(template, "authenticationenabled");
    }

    private boolean suppliesSubject(int template) {
        return directory.isTrue(template, "enrolleesuppliessubject");
    }

    /** Older collections lack the property, and then the purposes tell. */
    private boolean authenticatesToSchannel(int template) {
        String stated = directory.text(template, "schannelauthenticationenabled");
        List<String> purposes = directory.list(template, "effectiveekus");
        return stated.isEmpty()
                ? purposes.contains(CLIENT_AUTHENTICATION)
                        || purposes.contains(ANY_PURPOSE)
                        || (purposes.isEmpty() && authenticates(template))
                : Truth.isTrue(stated);
    }

    /** A user has no DNS name to put into a certificate, unless it is a managed service account. */
    private IntPredicate canEnrolIn(int template) {
        return needsDnsName(template) ? hasDnsName : Way.ANYONE;
    }

    private boolean needsDnsName(int template) {
        return directory.isTrue(template, "subjectaltrequiredns")
                || directory.isTrue(template, "subjectaltrequiredomaindns");
    }

    private boolean isManaged(int account) {
        return directory.isTrue(account, "gmsa") || directory.isTrue(account, "msa");
    }
}
