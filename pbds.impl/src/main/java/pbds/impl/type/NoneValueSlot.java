package pbds.impl.type;

import org.jspecify.annotations.Nullable;

/** The form of {@link ValueSlot} for sets. */
public abstract class NoneValueSlot {
    protected NoneValueSlot(@Nullable Void value) {}

    public final @Nullable Void value() {
        return null;
    }

    public final void setValue(@Nullable Void value) {}
}
