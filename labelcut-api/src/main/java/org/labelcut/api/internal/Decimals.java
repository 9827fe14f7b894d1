package org.labelcut.api.internal;

import java.math.BigDecimal;

/** The limits and the one spelling of exact numbers. */
public final class Decimals {
    /** With this limit on weights, no sum of them is more than a few thousand digits long. */
    public static final int MAX_DIGITS = 1000;

    private Decimals() {}

    public static boolean isTooLong(BigDecimal value, int digitsOnEachSide) {
        return value.scale() > digitsOnEachSide || (long) value.precision() - value.scale() > digitsOnEachSide;
    }

    /** The same number with no zeros at the end of its fraction and no positive exponent. */
    public static BigDecimal canonical(BigDecimal value) {
        BigDecimal stripped = value.scale() > 0 ? value.stripTrailingZeros() : value;
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
