package pbds.api;

import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;

/**
 * An ordered container, whose node updates keep a summary of each subtree.
 *
 * <pre>{@code
 * OrderedMap<String, Integer> sales = Pbds.resolve("tree(sum)").orderedMap();
 * long firstHalf = sales.summaries("sum", Long.class).range("a", "n");
 * }</pre>
 *
 * @param <K> the key type
 * @param <V> the value type; in a set, an element is its own value
 */
public interface Summarized<K extends @Nullable Object, V extends @Nullable Object> extends Container {
    /**
     * {@return a live view of the summaries of a node update that the descriptor names} O(1).
     *
     * @param <S> the summary type
     * @param name the node update's name, such as {@code sum}
     * @param type the class of its summaries
     * @throws IllegalArgumentException if there is no such node update here, or its summaries are of another class
     */
    <S> Summaries<K, V, S> summaries(String name, Class<S> type);

    /**
     * {@return a live view of the summaries of a node update that was given to {@link ContainerFactory#with}} O(1).
     *
     * @param <S> the summary type
     * @param policy that node update, or one equal to it
     * @throws IllegalArgumentException if there is no such node update here
     */
    <S extends @Nullable Object> Summaries<K, V, S> summaries(NodeUpdate<? super K, ? super V, S> policy);
}
