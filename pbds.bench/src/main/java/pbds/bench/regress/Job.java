package pbds.bench.regress;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A heap's element. Many tie in priority, which may be changed in place; the serial number tells them apart. */
final class Job implements Comparable<Job>, Serializable {
    private static final long serialVersionUID = 1L;

    final int serial;
    int priority;

    Job(int serial, int priority) {
        this.serial = serial;
        this.priority = priority;
    }

    @Override
    public int compareTo(Job other) {
        Fuse.burn("compareTo");
        return Integer.compare(priority, other.priority);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        Fuse.burn("equals");
        return other instanceof Job job && job.serial == serial;
    }

    @Override
    public int hashCode() {
        return serial;
    }

    @Override
    public String toString() {
        return "job " + serial + " at " + priority;
    }
}
