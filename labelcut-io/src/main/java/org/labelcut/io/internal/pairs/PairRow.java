package org.labelcut.io.internal.pairs;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.Status;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.write.AnswerJson;
import org.labelcut.io.internal.write.SpreadsheetText;

/** One row, with names as {@link SpreadsheetText} writes them. */
public record PairRow(String source, String target, String status, String weight, String lowerBound, String labels) {
    public static final PairRow HEADER = new PairRow("source", "target", "status", "weight", "lowerBound", "labels");

    private static final Pattern LABEL_BREAK = Pattern.compile("(?<!\\\\)\\|");

    public static PairRow of(Problem problem, Result result) {
        LabeledGraph graph = problem.graph();
        return new PairRow(
                SpreadsheetText.cell(graph.vertexName(problem.sources()[0])),
                SpreadsheetText.cell(graph.vertexName(problem.targets()[0])),
                AnswerJson.statusId(result.status()),
                result.hasCut() ? result.weight().toPlainString() : "",
                result.status() == Status.INFEASIBLE ? "" : result.lowerBound().toPlainString(),
                result.hasCut()
                        ? SpreadsheetText.cell(result.cut().names().stream()
                                .map(PairRow::listed)
                                .collect(Collectors.joining("|")))
                        : "");
    }

    /** A label as it stands in the list, where a bar after a backslash separates nothing. */
    static String listed(String label) {
        return Names.printable(label).replaceFirst("\\\\$", "\\\\u005c").replace("|", "\\|");
    }

    static Optional<PairRow> parse(String line) {
        try {
            List<String> cells = CsvReader.builder()
                    .allowUnclosedQuote(false)
                    .ofSingleCsvRecord(line)
                    .getFields();
            return cells.size() == 6
                    ? Optional.of(new PairRow(
                            cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4), cells.get(5)))
                    : Optional.empty();
        } catch (CsvParseException malformed) {
            return Optional.empty();
        }
    }

    List<String> listedLabels() {
        return labels.isEmpty() ? List.of() : List.of(LABEL_BREAK.split(SpreadsheetText.uncell(labels), -1));
    }

    public String line() {
        return SpreadsheetText.line(List.of(source, target, status, weight, lowerBound, labels));
    }
}
