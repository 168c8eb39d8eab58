package pbds.impl.trie;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.api.ContainerFactory;
import pbds.api.Tag;

/** The order of a factory's tries, as a comparator that keeps no entry reachable. Its serial form is the factory. */
final class SymbolOrder<K extends @Nullable Object> implements Comparator<K>, Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // a factory is serializable, or says why not
    private final ContainerFactory factory;

    private final transient Comparator<K> order;

    SymbolOrder(ContainerFactory factory, Comparator<K> order) {
        this.factory = factory;
        this.order = order;
    }

    @Override
    public int compare(K a, K b) {
        return order.compare(a, b);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SymbolOrder<?> that && factory.equals(that.factory);
    }

    @Override
    public int hashCode() {
        return factory.hashCode();
    }

    @Override
    public String toString() {
        return "the key order of " + factory.descriptor();
    }

    private Object readResolve() throws ObjectStreamException {
        if (factory == null || !(factory.traits().tag() instanceof Tag.Trie)) {
            throw new InvalidObjectException("the stream has no trie's factory for a trie's comparator");
        }
        Comparator<?> rebuilt = factory.trieSet().comparator();
        return rebuilt != null ? rebuilt : Comparator.<String>naturalOrder();
    }
}
