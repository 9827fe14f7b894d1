package org.labelcut.io.internal.pairs;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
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

/**
 * One row, with names as they are written: control characters spelled out, so that a row is always one line, and with an
 * apostrophe before any that a spreadsheet would take for a formula.
 */
public record PairRow(String source, String target, String status, String weight, String lowerBound, String labels) {
    public static final PairRow HEADER = new PairRow("source", "target", "status", "weight", "lowerBound", "labels");

    private static final String FORMULA_STARTS = "=+-@'＝＋－＠";
    private static final Pattern LABEL_BREAK = Pattern.compile("(?<!\\\\)\\|");

    public static PairRow of(Problem problem, Result result) {
        LabeledGraph graph = problem.graph();
        return new PairRow(
                cell(graph.vertexName(problem.sources()[0])),
                cell(graph.vertexName(problem.targets()[0])),
                AnswerJson.statusId(result.status()),
                result.hasCut() ? result.weight().toPlainString() : "",
                result.status() == Status.INFEASIBLE ? "" : result.lowerBound().toPlainString(),
                result.hasCut()
                        ? cell(result.cut().names().stream()
                                .map(PairRow::listed)
                                .collect(Collectors.joining("|")))
                        : "");
    }

    public static String cell(String text) {
        String safe = Names.printable(text);
        return !safe.isEmpty() && FORMULA_STARTS.indexOf(safe.charAt(0)) >= 0 ? "'" + safe : safe;
    }

    static String uncell(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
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
        return labels.isEmpty() ? List.of() : List.of(LABEL_BREAK.split(uncell(labels), -1));
    }

    public String line() {
        StringWriter line = new StringWriter();
        CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(line)
                .writeRecord(source, target, status, weight, lowerBound, labels);
        return line.toString();
    }
}
