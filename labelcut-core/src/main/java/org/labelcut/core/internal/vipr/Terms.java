package org.labelcut.core.internal.vipr;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Pairs of an index and a number, as VIPR lists coefficients and multipliers. No index may come twice. */
final class Terms {
    private final StringBuilder pairs = new StringBuilder();
    private int count;

    Terms add(long index, String number) {
        if (!number.equals("0")) {
            pairs.append(' ').append(index).append(' ').append(number);
            count++;
        }
        return this;
    }

    Terms add(long index, long number) {
        return add(index, Long.toString(number));
    }

    Terms add(long index, BigInteger number) {
        return add(index, number.toString());
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** In lowest terms, since VIPR's checker reads no decimal point and does not reduce. */
    static String fraction(BigDecimal number) {
        BigDecimal plain = number.scale() < 0 ? number.setScale(0) : number;
        BigInteger denominator = BigInteger.TEN.pow(plain.scale());
        BigInteger common = plain.unscaledValue().gcd(denominator);
        return plain.unscaledValue().divide(common)
                + (common.equals(denominator) ? "" : "/" + denominator.divide(common));
    }

    @Override
    public String toString() {
        return count + pairs.toString();
    }
}
