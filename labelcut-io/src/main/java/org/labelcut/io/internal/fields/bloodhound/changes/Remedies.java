package org.labelcut.io.internal.fields.bloodhound.changes;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.labelcut.io.internal.fields.bloodhound.directory.Containers;
import org.labelcut.io.internal.fields.bloodhound.directory.Directory;
import org.labelcut.io.internal.fields.bloodhound.directory.Domains;
import org.labelcut.io.internal.fields.bloodhound.directory.Memberships;
import org.labelcut.io.internal.fields.bloodhound.directory.Sids;
import org.labelcut.io.internal.text.Truth;

/** Says which changes remove a relationship that was collected, as opposed to derived. For one thread. */
public final class Remedies {
    /** What the directory's structure gives, so that no change removes it. */
    private static final List<String> STRUCTURE = List.of(
            "Contains",
            "ContainsIdentity",
            "PropagatesACEsTo",
            "DCFor",
            "ProtectAdminGroups",
            "SameForestTrust",
            "ServerIs",
            "AZContains",
            "AZRunsAs",
            "AZNodeResourceGroup");

    private static final List<String> AZURE_ROLES = List.of(
            "AZOwner",
            "AZContributor",
            "AZUserAccessAdministrator",
            "AZVMAdminLogin",
            "AZVMContributor",
            "AZAvereContributor",
            "AZAKSContributor",
            "AZAutomationContributor",
            "AZKeyVaultContributor",
            "AZKeyVaultKVContributor",
            "AZLogicAppContributor",
            "AZWebsiteContributor",
            "AZAppAdmin",
            "AZCloudAppAdmin");

    private static final Map<String, String> LOCAL_GROUPS = Map.of(
            "544",
            "Administrators",
            "555",
            "Remote Desktop Users",
            "562",
            "Distributed COM Users",
            "580",
            "Remote Management Users");

    private final Directory directory;
    private final Changes changes;
    private final Domains domains;
    private final Int2ObjectMap<List<Change>> byEdge = new Int2ObjectOpenHashMap<>();

    /** The OUs and domains, by object id. */
    private final Map<String, Integer> policyScopes = new HashMap<>();

    private final Map<String, IntFunction<List<Change>>> byKind = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public Remedies(Directory directory, Changes changes, Domains domains, Memberships memberships) {
        this.directory = directory;
        this.changes = changes;
        this.domains = domains;
        new Entries(
                        directory,
                        changes,
                        new Inheritance(directory, new Containers(directory)),
                        new AdminSdHolders(directory, domains, memberships))
                .trace(byEdge);
        STRUCTURE.forEach(kind -> byKind.put(kind, edge -> List.of()));
        for (String type : List.of("OU", "Domain")) {
            directory.objects(type).forEach((int scope) -> policyScopes.put(directory.objectId(scope), scope));
        }
        addActiveDirectory();
        addEntra();
    }

    private void addActiveDirectory() {
        byKind.put("MemberOf", this::membership);
        byKind.put("MemberOfLocalGroup", this::localMembership);
        byKind.put("HasSession", edge -> List.of(Sessions.changeFor(edge, directory, changes)));
        byKind.put("GPLink", this::policyLink);
        byKind.put("CoerceToTGT", this::unconstrainedDelegation);
        byKind.put("ClaimSpecialIdentity", this::specialIdentity);
        onHead(
                "RemoteInteractiveLogonRight",
                ChangeType.LOGON_RIGHT,
                "remote-logon",
                "On {the 0}, take the right to log on through Remote Desktop Services from {1}");
        onHead(
                "ReadGMSAPassword",
                ChangeType.RIGHT,
                "managed-password",
                "On the service account {0}, remove {1} from the principals that may retrieve the password");
        onHead(
                "AllowedToAct",
                ChangeType.DELEGATION,
                "allowed-to-act",
                "On {the 0}, remove {1} from the principals that may delegate to it (msDS-AllowedToActOnBehalfOfOtherIdentity)");
        onTail(
                "AllowedToDelegate",
                ChangeType.DELEGATION,
                "delegate-to",
                "On {the 0}, remove the services of {1} from those that it may delegate to (msDS-AllowedToDelegateTo)");
        onTail("HasSIDHistory", ChangeType.ACCOUNT, "sid-history", "On {the 0}, remove the SID of {1} from sIDHistory");
        onHead(
                "SQLAdmin",
                ChangeType.ACCOUNT,
                "sql-account",
                "On {the 0}, run SQL Server under another account than {1}");
        onTail(
                "DumpSMSAPassword",
                ChangeType.ACCOUNT,
                "service-account",
                "On {the 0}, uninstall the service account {1}");
        onHead(
                "DelegatedEnrollmentAgent",
                ChangeType.AUTHORITY,
                "enrolment-agent",
                "On each CA that publishes {the 0}, remove {1} from the enrolment agents for it");
        onHead(
                "AbuseTGTDelegation",
                ChangeType.TRUST,
                "tgt-delegation",
                "In {the 0}, turn off TGT delegation on the trust with {1}");
        onHead(
                "SpoofSIDHistory",
                ChangeType.TRUST,
                "sid-filtering",
                "In {the 0}, turn on SID filtering, and turn off SID history, on the trust with {1}");
        onTail("HasTrustKeys", ChangeType.END_TRUST, "trust", "In {the 0}, remove the trust whose account is {1}");
    }

    private void addEntra() {
        onHead("AZMemberOf", ChangeType.MEMBERSHIP, "member", "Remove {1} from the Entra group {0}");
        onHead("AZHasRole", ChangeType.ROLE, "role", "Remove the assignment of the Entra role {0} to {1}");
        onHead("AZRoleEligible", ChangeType.ROLE, "eligible", "Remove the eligibility of {1} for the Entra role {0}");
        onHead("AZRoleApprover", ChangeType.ROLE, "approver", "Remove {1} from the approvers of the Entra role {0}");
        onHead(
                "AZAuthenticatesTo",
                ChangeType.ACCOUNT,
                "federated-credential",
                "On the app {0}, remove the federated credential {1}");
        onHead("AZOwns", ChangeType.OWNER, "owner", "Remove {1} from the owners of {0}");
        onTail("AZManagedIdentity", ChangeType.ACCOUNT, "managed-identity", "On {0}, remove the managed identity {1}");
        onTail("SyncedToEntraUser", ChangeType.ACCOUNT, "sync", "Stop synchronising {the 0} with the Entra user {1}");
        onHead("SyncedToADUser", ChangeType.ACCOUNT, "sync", "Stop synchronising {the 0} with the Entra user {1}");
        for (String role : AZURE_ROLES) {
            onHead(role, ChangeType.ROLE, role, "On {0}, remove the role assignment that gives {1} " + role);
        }
        for (String secrets : List.of("Certificates", "Keys", "Secrets")) {
            String noun = secrets.toLowerCase(Locale.ROOT);
            onHead(
                    "AZGet" + secrets,
                    ChangeType.RIGHT,
                    "get-" + noun,
                    "On the key vault {0}, remove the permission of {1} to get " + noun);
        }
        for (String kind : directory.kinds()) {
            if (kind.matches("AZMG[A-Za-z]+_ReadWrite_[A-Za-z]+")) {
                String permission = kind.substring("AZMG".length()).replace('_', '.');
                onTail(
                        kind,
                        ChangeType.APP_PERMISSION,
                        permission,
                        "On the service principal {0}, revoke the permission " + permission + " of {1}");
            }
        }
    }

    private void onHead(String kind, ChangeType type, String action, String sentence) {
        byKind.put(
                kind, edge -> List.of(changes.on(directory.head(edge), directory.tail(edge), type, action, sentence)));
    }

    private void onTail(String kind, ChangeType type, String action, String sentence) {
        byKind.put(
                kind, edge -> List.of(changes.on(directory.tail(edge), directory.head(edge), type, action, sentence)));
    }

    /**
     * The changes that must all be made to remove the relationship, or none if it cannot be removed. One of a kind that
     * has no remedy here is a fix of its own.
     */
    public List<Change> of(int edge) {
        return byEdge.computeIfAbsent(edge, unseen -> {
            IntFunction<List<Change>> remedy = byKind.get(directory.kind(edge));
            return remedy == null ? List.of(changes.unexplained(edge)) : remedy.apply(edge);
        });
    }

    /** How many rights do not say whether they are inherited, as in an export without properties. */
    public long rightsOfUnknownOrigin() {
        return Arrays.stream(Right.values())
                .filter(right -> !right.isOwnership())
                .flatMapToInt(right -> directory.edges(right.kind).intStream())
                .filter(edge -> directory.edgeText(edge, "isinherited").isEmpty())
                .count();
    }

    private List<Change> membership(int edge) {
        int member = directory.tail(edge);
        int group = directory.head(edge);
        int groupId = Sids.relativeId(directory, group);
        boolean isFixed = switch (groupId) {
            case Sids.DOMAIN_USERS, Sids.DOMAIN_COMPUTERS -> mayBePrimary(edge);
            case Sids.DOMAIN_CONTROLLERS, Sids.READ_ONLY_CONTROLLERS ->
                directory.is(member, "Computer") && mayBePrimary(edge);
            case Sids.ADMINISTRATORS -> Sids.relativeId(directory, member) == Sids.ADMINISTRATOR;
            case -1 -> Sids.isSpecialIdentity(directory, group);
            default -> false;
        };
        if (isFixed) {
            return List.of();
        }
        String sentence = isPrimary(edge)
                ? "Give {1} another primary group, and remove it from the group {0}"
                : "Remove {1} from the group {0}";
        return List.of(changes.on(group, member, ChangeType.MEMBERSHIP, "member", sentence));
    }

    private boolean isPrimary(int edge) {
        return Truth.isTrue(directory.edgeText(edge, "isprimarygroup"));
    }

    /** Every account has one primary group, so it may be this one unless the export names another. */
    private boolean mayBePrimary(int edge) {
        int member = directory.tail(edge);
        return isPrimary(edge)
                || (!directory.is(member, "Group")
                        && directory
                                .edgesOutOf(member, "MemberOf")
                                .intStream()
                                .noneMatch(other -> isPrimary(other) && directory.head(other) != directory.head(edge)));
    }

    /** A domain controller's local groups are the domain's built-in ones, so there the change is the same as for those. */
    private List<Change> localMembership(int edge) {
        int group = directory.head(edge);
        if (Sids.relativeId(directory, group) >= 0 && directory.is(group, "Group")) {
            return membership(edge);
        }
        Integer scope = policyScopes.get(directory.edgeText(edge, "policyscope"));
        if (scope != null) {
            return List.of(policyMembership(scope, directory.tail(edge), group));
        }
        return List.of(changes.on(
                group, directory.tail(edge), ChangeType.LOCAL_GROUP, "member", "Remove {1} from the local group {0}"));
    }

    /** One change serves all computers under the policy, and a change on a computer alone would not last. */
    private Change policyMembership(int scope, int member, int group) {
        String id = directory.objectId(group);
        String relativeId = id.substring(id.lastIndexOf('-') + 1);
        return changes.on(
                scope,
                member,
                ChangeType.LOCAL_GROUP,
                "policy-member-" + relativeId,
                "In the GPOs linked to {the 0}, stop adding {1} to the local group "
                        + LOCAL_GROUPS.getOrDefault(relativeId, "with the RID " + relativeId)
                        + ", and have them remove it from the computers");
    }

    private List<Change> policyLink(int edge) {
        int policy = directory.tail(edge);
        ChangeType type = new Services(directory).isDefaultPolicy(policy)
                ? ChangeType.UNLINK_DEFAULT_POLICY
                : ChangeType.POLICY_LINK;
        return List.of(
                changes.on(directory.head(edge), policy, type, "link", "On {the 0}, remove the link to the GPO {1}"));
    }

    /** A domain controller is always trusted for delegation. */
    private List<Change> unconstrainedDelegation(int edge) {
        int account = directory.tail(edge);
        return domains.isController(account)
                ? List.of()
                : List.of(changes.on(
                        account,
                        ChangeType.DELEGATION,
                        "unconstrained",
                        "On {the 0}, turn off unconstrained delegation"));
    }

    private List<Change> specialIdentity(int edge) {
        int identity = directory.head(edge);
        return Sids.relativeId(directory, identity) == Sids.GUEST
                ? List.of(changes.on(identity, ChangeType.ACCOUNT, "disable", "Disable the guest account {0}"))
                : List.of();
    }
}
