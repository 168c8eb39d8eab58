package pbds.bench.suite;

import java.io.Serializable;
import pbds.bench.workload.Data;
import pbds.bench.workload.Op;

/**
 * An operation on a kind of key.
 *
 * @param name what the benchmark calls it
 * @param op the operation
 * @param data the keys
 */
public record Task(String name, Op op, Data data) implements Serializable {}
