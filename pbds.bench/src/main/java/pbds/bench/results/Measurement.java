package pbds.bench.results;

import com.google.common.math.Quantiles;
import java.util.List;

/**
 * One series doing one task at one size.
 *
 * @param series a descriptor, or a peer's name
 * @param task what was done
 * @param size the number of entries
 * @param unit of the value, the error and the samples
 * @param value the median of the samples
 * @param error half the distance between their quartiles
 * @param samples from every fork
 * @param allocated bytes allocated by one operation, for timed Java series
 * @param answer the checksum on which all series must agree
 * @param run when the run that measured it began
 */
public record Measurement(
        String series,
        String task,
        int size,
        String unit,
        double value,
        double error,
        List<Double> samples,
        double allocated,
        long answer,
        String run) {
    /** {@return a measurement with the value and error of these samples} */
    public static Measurement of(
            String series,
            String task,
            int size,
            String unit,
            List<Double> samples,
            double allocated,
            long answer,
            String run) {
        var quartiles = Quantiles.quartiles().indexes(1, 2, 3).compute(samples);
        double error = (quartiles.getOrDefault(3, 0.0) - quartiles.getOrDefault(1, 0.0)) / 2;
        return new Measurement(
                series, task, size, unit, quartiles.getOrDefault(2, 0.0), error, samples, allocated, answer, run);
    }

    boolean sameCell(Measurement other) {
        return task.equals(other.task) && size == other.size;
    }
}
