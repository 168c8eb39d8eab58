package pbds.bench.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MeasurementTest {
    @Test
    void theValueIsTheFastestForksMedianAndTheErrorShowsAllForks() {
        List<List<Double>> forks = List.of(List.of(30.0, 32.0), List.of(9.0, 10.0, 50.0));
        Measurement measurement = Measurement.of("hash", "put", 100, "ns/op", forks, 0, 1, "run");
        assertThat(measurement.value()).isEqualTo(10);
        assertThat(measurement.error()).isEqualTo((32 - 10) / 2.0);
        assertThat(measurement.samples()).hasSize(5);
    }
}
