package pbds.plugin.example;

import java.io.Serializable;

/**
 * A half-open range of points: the key of a tree with the {@code interval} node update. Intervals are ordered by start,
 * then by end.
 *
 * @param start the first point
 * @param end the point after the last
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // without @serial, JDK 17 asks for comments on the implicit fields
public record Interval(long start, long end) implements Comparable<Interval>, Serializable {
    /**
     * Makes an interval.
     *
     * @param start the first point
     * @param end the point after the last
     * @throws IllegalArgumentException unless {@code start < end}
     */
    public Interval {
        if (start >= end) {
            throw new IllegalArgumentException("an interval must start before it ends: [" + start + ", " + end + ")");
        }
    }

    @Override
    public int compareTo(Interval other) {
        return start != other.start ? Long.compare(start, other.start) : Long.compare(end, other.end);
    }

    /** {@return the interval as {@code [start, end)}} */
    @Override
    public String toString() {
        return "[" + start + ", " + end + ")";
    }
}
