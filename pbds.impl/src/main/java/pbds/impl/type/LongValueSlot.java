package pbds.impl.type;

// derive: Int
/** The form of {@link ValueSlot} for {@code long}. */
public abstract class LongValueSlot {
    private long value;

    protected LongValueSlot(long value) {
        this.value = value;
    }

    public final long value() {
        return value;
    }

    public final void setValue(long value) {
        this.value = value;
    }
}
