package pbds.bench.regress;

import org.jspecify.annotations.Nullable;

/**
 * Makes user code throw at its k-th call. Keys, comparators, callbacks and wrapped policies all call {@link #burn}. Each
 * thread has its own fuse, so that keys and comparators hold no state and can be serialized.
 */
final class Fuse {
    private static final ThreadLocal<Fuse> CURRENT = ThreadLocal.withInitial(Fuse::new);

    private int callsLeft;
    private boolean live;
    private @Nullable Blown blown;

    /** The injected exception. */
    static final class Blown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final boolean inNodeUpdate;

        Blown(String site, boolean inNodeUpdate) {
            super(site, null, false, false);
            this.inNodeUpdate = inNodeUpdate;
        }
    }

    private Fuse() {}

    static Fuse current() {
        return CURRENT.get();
    }

    /** Counts a call of user code, and throws if it is the chosen one. */
    static void burn(String site) {
        current().burn(site, false);
    }

    void burn(String site, boolean inNodeUpdate) {
        if (live && callsLeft > 0 && --callsLeft == 0) {
            Blown failure = new Blown(site, inNodeUpdate);
            blown = failure;
            throw failure;
        }
    }

    /** Chooses the call that throws, counting from 1; 0 chooses none. */
    void arm(int call) {
        callsLeft = call;
        blown = null;
    }

    /** Starts or stops the counting, and returns whether it was on. */
    boolean setLive(boolean on) {
        boolean was = live;
        live = on;
        return was;
    }

    /** Returns the exception thrown since the last call of this method, if any. */
    @Nullable
    Blown takeBlown() {
        Blown failure = blown;
        blown = null;
        return failure;
    }
}
