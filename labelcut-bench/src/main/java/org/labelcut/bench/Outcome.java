package org.labelcut.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * What one run gave.
 *
 * @param weight infinite if there was no cut
 * @param remark why there was no cut
 */
record Outcome(boolean proved, double weight, double bound, double seconds, String remark) {

    static Outcome of(boolean proved, double weight, double bound) {
        return new Outcome(proved, weight, Math.max(0, bound), 0, "");
    }

    static Outcome none(String remark) {
        return new Outcome(false, Double.POSITIVE_INFINITY, 0, 0, remark);
    }

    static Outcome parse(String line) {
        String[] fields = line.split("\t", -1);
        return new Outcome(
                Boolean.parseBoolean(fields[0]),
                Double.parseDouble(fields[1]),
                Double.parseDouble(fields[2]),
                Double.parseDouble(fields[3]),
                fields[4]);
    }

    Outcome took(double time) {
        return new Outcome(proved, weight, bound, time, remark);
    }

    String asLine() {
        return proved + "\t" + weight + "\t" + bound + "\t" + seconds + "\t" + remark;
    }

    /** The time of a proof, or else the cut and the bound. */
    @Override
    public String toString() {
        if (proved) {
            return time(seconds);
        }
        return Double.isInfinite(weight) ? remark : Math.round(weight) + " ≥ " + (long) Math.ceil(bound - 1e-6);
    }

    static String time(double seconds) {
        return seconds < 1 ? twoDigits(1000 * seconds) + " ms" : twoDigits(seconds) + " s";
    }

    static String twoDigits(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
    }
}
