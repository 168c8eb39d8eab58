package pbds.impl.summary;

import org.jspecify.annotations.Nullable;
import pbds.impl.type.Keys;
import pbds.impl.type.Values;

// derive: pairs
/** A node with its own key and value types. It converts entries for the rest of this package, which has no variants. */
@SuppressWarnings("NullAway") // only the primitive variants widen
public interface TypedNode<K extends @Nullable Object, V extends @Nullable Object> extends SummaryNode {
    K keyAt(int part);

    V valueAt(int part);

    @Override
    default @Nullable Object boxedKey(int part) {
        return Boxes.of(keyAt(part));
    }

    @Override
    default @Nullable Object boxedValue(int part) {
        if (Values.IS_NONE) {
            return boxedKey(part);
        }
        return Boxes.of(valueAt(part));
    }

    @Override
    default long wideKey(int part) {
        return Keys.widen(keyAt(part));
    }

    @Override
    default long wideValue(int part) {
        return Values.IS_NONE ? wideKey(part) : Values.widen(valueAt(part));
    }
}
