package pbds.impl.hash;

import pbds.api.policy.Hasher;

/** Knows which hashers override {@link Hasher#equal}. The others need not be asked, nor primitive keys boxed for them. */
final class OwnEquality extends ClassValue<Boolean> {
    private static final OwnEquality CLASSES = new OwnEquality();

    private OwnEquality() {}

    static boolean of(Hasher<?> hasher) {
        return CLASSES.get(hasher.getClass());
    }

    @Override
    protected Boolean computeValue(Class<?> type) {
        try {
            return type.getMethod("equal", Object.class, Object.class).getDeclaringClass() != Hasher.class;
        } catch (NoSuchMethodException | LinkageError e) {
            return true; // where reflection cannot tell, asking the hasher is slower, but right
        }
    }
}
