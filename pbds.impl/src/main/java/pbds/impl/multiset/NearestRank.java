package pbds.impl.multiset;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The arithmetic of quantiles. */
final class NearestRank {
    /** Far more than the relative error of a product of two doubles. */
    private static final double MARGIN = 0x1p-48;

    /** Up to here a {@code double} holds every whole number. */
    private static final long EXACT = 1L << 53;

    private NearestRank() {}

    /**
     * Returns the least rank, from 1, that is at least {@code q} of a positive total.
     *
     * <p>A {@code double} only stands for the fraction that was meant: 0.07 is a little over 7/100, and the ceiling of its
     * product with 100 is 8. So a rank also counts as reaching {@code q} when its share of the total rounds to {@code q}.
     * Where the total is so great that several ranks may, {@code q} is read as the decimal that it prints as.
     */
    static long of(double q, long total) {
        if (total > EXACT) {
            BigDecimal product = BigDecimal.valueOf(q).multiply(BigDecimal.valueOf(total));
            return Math.max(1, product.setScale(0, RoundingMode.CEILING).longValueExact());
        }
        long rank = Math.max(1, (long) (q * total * (1 - MARGIN)));
        while ((double) rank / total < q) {
            rank++;
        }
        return rank;
    }
}
