package org.labelcut.io.internal.pairs;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.labelcut.api.Cut;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Status;
import org.labelcut.io.internal.write.AnswerJson;
import org.labelcut.io.internal.write.SpreadsheetText;

/** Rows of pairs as lines of CSV. The header is the format's version: a later one may only add columns at the end. */
public final class PairCsv {
    public static final String HEADER = "source,target,status,weight,lowerBound,labels\n";

    private static final int COLUMNS = 6;

    private PairCsv() {}

    public static String line(PairRow row) {
        return SpreadsheetText.line(cells(row));
    }

    private static List<String> cells(PairRow row) {
        return List.of(
                SpreadsheetText.cell(row.source()),
                SpreadsheetText.cell(row.target()),
                AnswerJson.statusId(row.status()),
                row.cut().map(cut -> cut.weight().toPlainString()).orElse(""),
                row.status() == Status.INFEASIBLE ? "" : row.lowerBound().toPlainString(),
                SpreadsheetText.listCell(row.labelNames()));
    }

    /** Nothing unless the line is a row that a run with these weights could have written. */
    static Optional<PairRow> parse(String line, LabelWeights weights) {
        List<String> cells = cellsOf(line);
        if (cells.size() != COLUMNS || !cells.get(4).matches("(\\d+(\\.\\d+)?)?")) {
            return Optional.empty();
        }
        Optional<Cut> cut =
                cells.get(3).isEmpty() ? Optional.empty() : cutOf(SpreadsheetText.textsOf(cells.get(5)), weights);
        BigDecimal bound = cells.get(4).isEmpty() ? BigDecimal.ZERO : new BigDecimal(cells.get(4));
        int gap = cut.map(found -> found.weight().compareTo(bound)).orElse(1);
        Status status = cut.isPresent()
                ? (gap == 0 ? Status.OPTIMAL : Status.FEASIBLE)
                : (cells.get(4).isEmpty() ? Status.INFEASIBLE : Status.UNKNOWN);
        PairRow row = new PairRow(
                SpreadsheetText.textOf(cells.get(0)), SpreadsheetText.textOf(cells.get(1)), status, cut, bound);
        return Optional.of(row).filter(parsed -> gap >= 0 && cells(parsed).equals(cells));
    }

    private static List<String> cellsOf(String line) {
        try {
            return CsvReader.builder()
                    .allowUnclosedQuote(false)
                    .ofSingleCsvRecord(line)
                    .getFields();
        } catch (CsvParseException malformed) {
            return List.of();
        }
    }

    private static Optional<Cut> cutOf(List<String> names, LabelWeights weights) {
        LabeledGraph graph = weights.graph();
        List<CutLabel> labels = names.stream()
                .flatMapToInt(name -> graph.findLabel(name).stream())
                .filter(weights::isCuttable)
                .mapToObj(label -> CutLabel.of(weights, label))
                .toList();
        return labels.size() == names.size() ? Optional.of(Cut.of(labels)) : Optional.empty();
    }
}
