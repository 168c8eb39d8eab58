package pbds.impl.type;

import org.jspecify.annotations.Nullable;

// varies by: value
/** The superclass of linked nodes. It holds the value, so that a set's nodes have no such field. */
public abstract class ValueSlot<V extends @Nullable Object> {
    private V value;

    protected ValueSlot(V value) {
        this.value = value;
    }

    public final V value() {
        return value;
    }

    public final void setValue(V value) {
        this.value = value;
    }
}
