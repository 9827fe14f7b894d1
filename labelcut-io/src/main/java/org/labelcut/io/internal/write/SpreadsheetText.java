package org.labelcut.io.internal.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.List;
import org.labelcut.io.internal.text.Names;

/** Rows of result tables, which people open in spreadsheets. */
public final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@'＝＋－＠";

    private SpreadsheetText() {}

    /** Spells out control characters, so that a row is one line, and puts an apostrophe before what could be a formula. */
    public static String cell(String text) {
        String safe = Names.printable(text);
        return !safe.isEmpty() && FORMULA_STARTS.indexOf(safe.charAt(0)) >= 0 ? "'" + safe : safe;
    }

    /** Takes the apostrophe off again. */
    public static String uncell(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    public static String line(List<String> cells) {
        StringWriter line = new StringWriter();
        CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(line)
                .writeRecord(cells);
        return line.toString();
    }
}
