package pbds.impl.store;

/** Which neighbour of a key is sought. */
public enum Relation {
    LOWER,
    FLOOR,
    CEILING,
    HIGHER;

    /** Returns whether the neighbour is on the side of the greater keys. */
    public boolean upward() {
        return this == CEILING || this == HIGHER;
    }

    /** Returns whether the key itself will do. */
    public boolean inclusive() {
        return this == FLOOR || this == CEILING;
    }

    /** Returns the same relation in the reverse order. */
    public Relation mirrored() {
        return of(!upward(), inclusive());
    }

    public static Relation of(boolean upward, boolean inclusive) {
        if (upward) {
            return inclusive ? CEILING : HIGHER;
        }
        return inclusive ? FLOOR : LOWER;
    }
}
