package org.labelcut.io.internal.reading.audit;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.reading.meaning.Wildcard;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Signs that the values taken as labels are something else: lists, measurements or missing values. */
public final class LabelAudit {
    /** Signs show early if at all, and a graph may have millions of labels. */
    static final int MAX_VALUES = 20_000;

    /** Each takes a pass over the other names. */
    static final int MAX_WILDCARDS = 20;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++([.,]\\d++)?|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++(\\.0++)?");
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(?i)\\d++([.,]\\d++)?\\h?(km|mi|miles|m|ms|s|min|h|%|[kmgt]b(it)?(ps|/s))|\\d{4}-\\d\\d-\\d\\d([T ].*)?");

    /** Unlike labels only under a name that does not promise any, since 5G or true can be one. */
    private static final String FLAG_OR_AMOUNT =
            "(?i)true|false|yes|no|\\p{Sc}\\h?[\\d.,]++|[\\d.,]++\\h?(\\p{Sc}|[kmgt]b?e?|ft|db)|\\d\\d?[./]\\d\\d?[./]\\d{4}( .*)?";

    private LabelAudit() {}

    static void run(AuditedGraph audited) {
        RawGraph raw = audited.raw();
        LabeledGraph graph = audited.graph();
        List<Column> columns = audited.labelColumns().stream()
                .filter(column -> !Roles.statesSeparator(column.name()))
                .toList();
        if (!columns.isEmpty() || OptionTable.GROUPS.isSetIn(raw.options())) {
            NameSigns signs = new NameSigns(raw, "label", graph.labelCount(), graph::labelName, graph::findLabel);
            signs.checkMissing(label -> false, "reads it as no label");
            signs.checkSimilar(label -> false);
            LostValues.check(raw, IntStream.range(0, graph.labelCount()).mapToObj(graph::labelName), "label");
            checkWildcards(raw, graph);
        }
        for (Column column : columns) {
            if (column.holdsListsAsText() && !raw.options().labelSeparator().isEmpty()) {
                raw.report(NoteKind.LISTS_IN_TEXT.note("read the bracketed values of " + Names.quote(column.name())
                        + " as lists of labels; --label-separator none keeps them whole"));
            }
            if (raw.options().labelSeparator().equals("|")) {
                ListAudit.checkLabels(audited, column);
            }
        }
        audited.guessedColumn().ifPresent(column -> checkMeasurements(raw, column));
    }

    /** A label such as {@code *.example.org} is left alone: it is one certificate or one record. */
    private static void checkWildcards(RawGraph raw, LabeledGraph graph) {
        List<String> labels = IntStream.range(0, Math.min(graph.labelCount(), MAX_VALUES))
                .mapToObj(graph::labelName)
                .toList();
        labels.stream()
                .flatMap(label -> Wildcard.of(label).stream())
                .filter(pattern -> !pattern.prefix().isEmpty())
                .limit(MAX_WILDCARDS)
                .flatMap(pattern -> labels.stream()
                        .filter(pattern::covers)
                        .limit(1)
                        .map(other -> Names.quote(pattern.prefix() + "*" + pattern.suffix())
                                + " was read as a label of its own, but may stand for others, such as "
                                + Names.quote(other)
                                + "; if so, list them in its place"))
                .findFirst()
                .ifPresent(message -> raw.report(NoteKind.LABELS_LIKE_LISTS.doubt(message)));
    }

    private static void checkMeasurements(RawGraph raw, Column column) {
        boolean unlike = Roles.isLabelName(column.name()) ? holdsMeasurements(column) : looksUnlikeLabels(column);
        if (unlike) {
            raw.report(
                    NoteKind.LABELS_LIKE_MEASUREMENTS.doubt("the values of " + Names.quote(column.name()) + ", such as "
                            + column.samples()
                            + ", look like measurements or styles, but edges with equal ones now fall together;"
                            + " --label-per-edge, or --label " + column.name() + " if they are labels, settles it"));
        }
    }

    /** For an attribute whose name does not say that it holds labels. */
    public static boolean looksUnlikeLabels(Column column) {
        return Roles.isMeasureOrStyle(column.name())
                || holdsOnlyNumbers(column)
                || holdsMeasurements(column)
                || texts(column).allMatch(Pattern.compile(FLAG_OR_AMOUNT).asMatchPredicate());
    }

    public static boolean holdsOnlyNumbers(Column column) {
        return texts(column).allMatch(NUMBER.asMatchPredicate());
    }

    private static boolean holdsMeasurements(Column column) {
        return texts(column).allMatch(NUMBER.asMatchPredicate().or(WITH_UNIT.asMatchPredicate()))
                && !texts(column).allMatch(WHOLE.asMatchPredicate());
    }

    private static Stream<String> texts(Column column) {
        return IntStream.range(1, Math.min(column.codeCount(), MAX_VALUES))
                .mapToObj(column::value)
                .map(value -> value.list().isPresent() ? "a list" : value.text());
    }
}
