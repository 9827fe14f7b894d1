package org.labelcut.io.internal.reading.audit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Signs that an edge lists ways to take one step, which must all be closed, and not risks, any one of which fells it. */
final class AlternativesAudit {
    private static final List<String> FLAW_WORDS = List.of(
            "cve cwe vuln vulnerability vulnerabilities weakness weaknesses flaw exploit finding".split(" ", -1));

    /** They count only as what a column lists: a {@code service_provider} or a {@code right_of_way} is a shared risk. */
    private static final List<String> WAY_WORDS =
            List.of("method technique attack service port protocol application permission right privilege credential"
                    .split(" ", -1));

    /** Words that may follow what a column lists, as in {@code service_names} or {@code ports_open}. */
    private static final List<String> TRAILING_WORDS = List.of(
            "id name list set type number range vector step path open used allowed permitted exposed granted found"
                    .split(" ", -1));

    private static final Set<String> SERVICES = Set.of(
            "ssh rdp smb http https ftp sftp telnet winrm wmi vnc ldap ldaps smtp snmp dns nfs mssql mysql psexec"
                    .split(" ", -1));

    /** Small numbers are as likely to be ids of risk groups, so these alone do not show that numbers are ports. */
    private static final Set<String> LOW_PORTS = Set.of("20 21 22 23 25 53 80 88 110 123".split(" ", -1));

    private static final Set<String> TELLING_PORTS = Set.of(
            "135 139 143 161 389 443 445 465 587 636 993 995 1433 1521 2049 3306 3389 5432 5900 5985 5986 6379 8080 8443 9200 27017"
                    .split(" ", -1));

    /** The lists of flaws, whose ids are such a word, a separator and more. */
    private static final Set<String> CATALOGUES =
            Set.of("cve cwe ghsa capec edb osvdb rustsec pysec snyk zdi rhsa usn".split(" ", -1));

    private AlternativesAudit() {}

    static void run(AuditedGraph audited) {
        RawGraph raw = audited.raw();
        LabeledGraph graph = audited.graph();
        int edge = 0;
        while (edge < graph.edgeCount() && graph.edgeLabelCount(edge) < 2) {
            edge++;
        }
        if (edge == graph.edgeCount()) {
            return;
        }
        int flaws = 0;
        for (int label = 0; label < Math.min(graph.labelCount(), LabelAudit.MAX_VALUES); label++) {
            flaws += isFlawOrService(graph.labelName(label)) ? 1 : 0;
        }
        for (Column column : audited.labelColumns()) {
            boolean anyList = namesAlternatives(column.name()) || (isPlainlyNamed(column) && areMostlyPorts(graph));
            if ((anyList || flaws > 1)
                    && raw.edgeAttributes.all().contains(column)
                    && !Roles.statesSeparator(column.name())) {
                firstList(column, anyList, raw)
                        .ifPresent(items -> raw.report(NoteKind.LABELS_LIKE_ALTERNATIVES.doubt(
                                "an edge that lists " + Names.list(items) + " in " + Names.quote(column.name())
                                        + " was taken to fall with any one of them, but they look like alternatives that must all be cut;"
                                        + " --edge-per-label reads them so")));
            }
        }
    }

    private static boolean isPlainlyNamed(Column column) {
        return List.of("label", "labels").contains(Roles.key(column.name()));
    }

    private static boolean areMostlyPorts(LabeledGraph graph) {
        List<String> labels = IntStream.range(0, Math.min(graph.labelCount(), LabelAudit.MAX_VALUES))
                .mapToObj(graph::labelName)
                .toList();
        if (labels.stream().noneMatch(TELLING_PORTS::contains)) {
            return false;
        }
        long known = labels.stream()
                .filter(label -> TELLING_PORTS.contains(label) || LOW_PORTS.contains(label) || isFlawOrService(label))
                .count();
        return 2 * known > labels.size();
    }

    private static boolean namesAlternatives(String column) {
        List<String> words = Names.keyWords(column.replaceFirst(":(?i:string|int|long)(\\[])?$", ""));
        return words.stream().anyMatch(word -> isAmong(FLAW_WORDS, word))
                || words.stream()
                        .filter(word -> !isAmong(TRAILING_WORDS, word))
                        .reduce((earlier, later) -> later)
                        .filter(last -> isAmong(WAY_WORDS, last))
                        .isPresent();
    }

    private static boolean isAmong(List<String> singulars, String word) {
        return singulars.contains(word)
                || (word.endsWith("s") && singulars.contains(word.substring(0, word.length() - 1)));
    }

    private static Optional<List<String>> firstList(Column column, boolean anyList, RawGraph raw) {
        String separator = raw.options().labelSeparator();
        return IntStream.range(1, Math.min(column.codeCount(), LabelAudit.MAX_VALUES))
                .mapToObj(code -> column.items(code, separator))
                .filter(items -> items.size() > 1 && !items.stream().allMatch(items.get(0)::equals))
                .filter(items -> anyList
                        || items.stream()
                                        .filter(AlternativesAudit::isFlawOrService)
                                        .count()
                                > 1)
                .findFirst();
    }

    /** It goes by the first word, so that most labels need no pattern. */
    private static boolean isFlawOrService(String label) {
        int end = 0;
        while (end < label.length() && Character.isLetter(label.charAt(end))) {
            end++;
        }
        String word = label.substring(0, end).toLowerCase(Locale.ROOT);
        return switch (word) {
            case "" -> (label.endsWith("p") || label.endsWith("P")) && label.matches("(?i)\\d++/(tcp|udp)");
            case "tcp", "udp" -> label.substring(end).matches("[-/:_ ]\\d++(-\\d++)?");
            case "ms" ->
                label.length() == "MS17-010".length() && label.substring(end).matches("\\d\\d-\\d{3}");
            // A technique of ATT&CK
            case "t" ->
                label.startsWith("T1") && label.length() >= "T1021".length() && label.matches("T1\\d{3}(\\.\\d{3})?");
            default ->
                SERVICES.contains(word)
                        ? label.substring(end).matches("(?i)([-/:_ (]++((tcp|udp)[-/ ]?)?\\d++(/tcp|/udp)?\\)?)?")
                        : (CATALOGUES.contains(word) && end < label.length() && "-_: ".indexOf(label.charAt(end)) >= 0);
        };
    }
}
