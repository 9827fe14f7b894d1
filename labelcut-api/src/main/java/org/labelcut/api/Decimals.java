package org.labelcut.api;

import java.math.BigDecimal;

/** Gives each number one spelling, so that {@code equals} on results compares values. */
final class Decimals {
    private Decimals() {}

    /** The same number with no zeros at the end of its fraction and no positive exponent. */
    static BigDecimal canonical(BigDecimal value) {
        BigDecimal stripped = value.scale() > 0 ? value.stripTrailingZeros() : value;
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
