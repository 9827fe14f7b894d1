package org.labelcut.core.internal.encoding;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.spi.SearchContext;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;

/**
 * Decimal weights as whole numbers of one unit, with a total that fits a network. Where that cannot be exact they are
 * rounded down, so that any lower bound in units, times the unit, is a bound on the true weights.
 */
public final class ScaledWeights {
    private static final BigInteger MAX_TOTAL = BigInteger.valueOf(CompactNetwork.MAX_TOTAL_WEIGHT);

    private final long[] units;
    private final BigDecimal unit;
    private final boolean rounded;

    public ScaledWeights(LabelWeights weights, int[] labels, Pacer pacer) {
        this(weights, labels, BigDecimal.ZERO, pacer);
    }

    /** The unit is also large enough for the goal to fit, which may be far above all these labels together. */
    public ScaledWeights(LabelWeights weights, int[] labels, BigDecimal goal, Pacer pacer) {
        int scale = 0;
        for (int label : labels) {
            scale = Math.max(scale, weights.weight(label).scale());
        }
        BigInteger[] whole = new BigInteger[labels.length];
        BigInteger total = BigInteger.ZERO;
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < labels.length; i++) {
            whole[i] = weights.weight(labels[i]).setScale(scale).unscaledValue();
            total = total.add(whole[i]);
            pacer.advance(1);
            divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(whole[i]);
        }
        divisor = divisor.max(BigInteger.ONE);
        total = total.max(goal.setScale(scale, RoundingMode.CEILING).unscaledValue());
        rounded = total.compareTo(MAX_TOTAL.multiply(divisor)) > 0;
        if (rounded) {
            divisor = BigInteger.TEN.pow(new BigDecimal(total.divide(MAX_TOTAL)).precision());
        }
        units = new long[labels.length];
        for (int i = 0; i < labels.length; i++) {
            units[i] = (divisor.equals(BigInteger.ONE) ? whole[i] : whole[i].divide(divisor)).longValueExact();
        }
        unit = new BigDecimal(divisor, scale);
    }

    public long[] units() {
        return units;
    }

    boolean isRounded() {
        return rounded;
    }

    /** The fewest units that weigh at least this much, or {@link SearchContext#NO_CUT} if no cut could have so many. */
    public long unitsToReach(BigDecimal weight) {
        BigInteger count = weight.divide(unit, 0, RoundingMode.CEILING).toBigInteger();
        return count.compareTo(MAX_TOTAL) > 0 ? SearchContext.NO_CUT : count.longValueExact();
    }

    public BigDecimal toDecimal(long unitCount) {
        return unit.multiply(BigDecimal.valueOf(unitCount));
    }
}
