package org.labelcut.core.internal.vipr;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import org.labelcut.core.internal.log.Spool;

/** The derived constraints. They wait in a spool, since the file gives their count first. Each method returns the new index. */
final class Derivations {
    /** 0 ≥ 1. */
    static final String ABSURD = "G 1 0";

    private static final int CHUNK_BYTES = 1 << 16;

    private final Spool spool;
    private final long first;
    private long count;

    Derivations(Spool spool, int modelConstraints) {
        this.spool = spool;
        first = modelConstraints;
    }

    long assume(String constraint) {
        return add(constraint, "asm");
    }

    long combine(String constraint, Terms multipliers) {
        return add(constraint, "lin " + multipliers);
    }

    /** Divides an earlier constraint, and rounds its right-hand side. */
    long divide(String constraint, long earlier, BigInteger divisor) {
        String sign = divisor.signum() < 0 ? "-" : "";
        return add(
                constraint,
                "rnd 1 " + earlier + " " + sign + (divisor.abs().equals(BigInteger.ONE) ? "1" : "1/" + divisor.abs()));
    }

    /** The constraint follows from each of two others, which rest on opposite assumptions. */
    long eitherWay(String constraint, long one, long oneAssumption, long other, long otherAssumption) {
        return add(constraint, "uns " + one + " " + oneAssumption + " " + other + " " + otherAssumption);
    }

    /** An assumption has led to an absurdity, so its opposite holds. */
    long refute(long assumption, long absurdity, String opposite) {
        long assumed = assume(opposite);
        return eitherWay(opposite, absurdity, assumption, assumed, assumed);
    }

    private long add(String constraint, String reason) {
        byte[] line = ("D" + (first + count) + " " + constraint + " { " + reason + " } -1\n").getBytes(US_ASCII);
        spool.append(line, line.length);
        return first + count++;
    }

    void write(Writer out) throws IOException {
        out.write("DER " + count + "\n");
        for (long place = 0; place < spool.size(); place += CHUNK_BYTES) {
            out.append(US_ASCII.decode(spool.read(place, (int) Math.min(CHUNK_BYTES, spool.size() - place))));
        }
    }
}
