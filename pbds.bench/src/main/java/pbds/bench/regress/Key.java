package pbds.bench.regress;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A key of the user's own class: three share each hash code, and every method can be made to throw. */
record Key(int id) implements Comparable<Key>, Serializable {
    @Override
    public int compareTo(Key other) {
        Fuse.burn("compareTo");
        return Integer.compare(id, other.id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        Fuse.burn("equals");
        return other instanceof Key key && key.id == id;
    }

    @Override
    public int hashCode() {
        Fuse.burn("hashCode");
        return id / 3;
    }
}
