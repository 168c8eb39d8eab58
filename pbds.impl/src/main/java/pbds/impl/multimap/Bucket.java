package pbds.impl.multimap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pbds.impl.face.ObjectNoneBase;

/** The values of one key: the first {@link #size} of {@link #few}, or else those of {@link #many}. */
final class Bucket<V extends @Nullable Object> {
    private static final Object[] NOTHING = {};

    @Nullable
    Object[] few = NOTHING;

    @Nullable
    ObjectNoneBase<V> many;

    int size;

    /** Changes with the values, so that iteration fails fast for this key alone. */
    int modCount;

    void moveTo(ObjectNoneBase<V> set) {
        many = set;
        few = NOTHING;
    }

    /** Takes the values out of the set, into an array with room for just them. */
    void moveInline(ObjectNoneBase<V> set) {
        few = set.toArray();
        many = null;
    }

    void append(V value) {
        if (size == few.length) {
            few = Arrays.copyOf(few, Math.max(2, size * 2));
        }
        few[size] = value;
    }

    /** Removes an inline value, and keeps the others in order. */
    void cut(int index) {
        System.arraycopy(few, index + 1, few, index, size - index - 1);
        few[size - 1] = null;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // only values are stored, and null may be one
    V inline(int index) {
        return (V) few[index];
    }

    Bucket<V> copy() {
        Bucket<V> copy = new Bucket<>();
        copy.size = size;
        if (many == null) {
            copy.few = few.clone();
        } else {
            copy.many = (ObjectNoneBase<V>) many.copy();
        }
        return copy;
    }
}
