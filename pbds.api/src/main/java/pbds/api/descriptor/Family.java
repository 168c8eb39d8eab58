package pbds.api.descriptor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The word that starts a descriptor, and the kinds of argument that it takes. */
enum Family {
    HASH(
            List.of("cc_hash_table", "gp_hash_table", "basic_hash_table", "basic_hash_tag"),
            Kind.STRUCTURE,
            Kind.HASHER,
            Kind.RANGE_HASHING,
            Kind.PROBE,
            Kind.RANGED_HASH,
            Kind.SIZE,
            Kind.TRIGGER,
            Kind.STORE_HASH,
            Kind.CAPACITY),
    TREE(List.of("tree_tag"), Kind.STRUCTURE, Kind.NODE_UPDATE),
    TRIE(List.of("trie_tag"), Kind.STRUCTURE, Kind.KEY_ACCESS, Kind.NODE_UPDATE),
    LIST(List.of("list_update", "list_update_tag"), Kind.LIST_UPDATE),
    HEAP(List.of("priority_queue", "priority_queue_tag"), Kind.STRUCTURE, Kind.CAPACITY),
    MULTIMAP(List.of());

    final String word = name().toLowerCase(Locale.ROOT);

    @SuppressWarnings("ImmutableEnumChecker") // from List.of
    final List<String> aliases;

    @SuppressWarnings("ImmutableEnumChecker") // from List.of
    final List<Kind> kinds;

    Family(List<String> aliases, Kind... kinds) {
        this.aliases = aliases;
        this.kinds = List.of(kinds);
    }

    static @Nullable Family named(String word) {
        for (Family family : values()) {
            if (family.word.equals(word) || family.aliases.contains(word)) {
                return family;
            }
        }
        return null;
    }

    static List<String> words() {
        List<String> words = new ArrayList<>();
        for (Family family : values()) {
            words.add(family.word);
        }
        return words;
    }
}
