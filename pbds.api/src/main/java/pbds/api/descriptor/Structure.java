package pbds.api.descriptor;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pbds.api.Tag;

/** The words for the data structures, with GNU pb_ds's name for each. */
@SuppressWarnings("ImmutableEnumChecker") // every Tag is an enum
enum Structure {
    SWISS(Family.HASH, Tag.Hash.SWISS, null),
    GP(Family.HASH, Tag.Hash.GP, "gp_hash_tag"),
    CC(Family.HASH, Tag.Hash.CC, "cc_hash_tag"),
    BTREE(Family.TREE, Tag.Tree.BTREE, null),
    RB(Family.TREE, Tag.Tree.RB, "rb_tree_tag"),
    SPLAY(Family.TREE, Tag.Tree.SPLAY, "splay_tree_tag"),
    OV(Family.TREE, Tag.Tree.OV, "ov_tree_tag"),
    PAT(Family.TRIE, Tag.Trie.PAT, "pat_trie_tag"),
    DARY(Family.HEAP, Tag.Heap.DARY, null),
    BINARY(Family.HEAP, Tag.Heap.BINARY, "binary_heap_tag"),
    PAIRING(Family.HEAP, Tag.Heap.PAIRING, "pairing_heap_tag"),
    BINOMIAL(Family.HEAP, Tag.Heap.BINOMIAL, "binomial_heap_tag"),
    RC_BINOMIAL(Family.HEAP, Tag.Heap.RC_BINOMIAL, "rc_binomial_heap_tag"),
    THIN(Family.HEAP, Tag.Heap.THIN, "thin_heap_tag");

    final String word = name().toLowerCase(Locale.ROOT);
    final Family family;
    final Tag tag;
    final @Nullable String alias;

    Structure(Family family, Tag tag, @Nullable String alias) {
        this.family = family;
        this.tag = tag;
        this.alias = alias;
    }

    static @Nullable Structure named(String word) {
        for (Structure structure : values()) {
            if (structure.word.equals(word) || word.equals(structure.alias)) {
                return structure;
            }
        }
        return null;
    }

    /** Returns the structure that a family's alias implies, or null. */
    static @Nullable Structure impliedBy(String familyWord) {
        return switch (familyWord) {
            case "cc_hash_table" -> CC;
            case "gp_hash_table" -> GP;
            default -> null;
        };
    }

    /** Reads this structure's order or arity; 0 if it has none. */
    int fanOut(Numbers numbers) {
        if (this == BTREE) {
            return numbers.intBetween("order", Defaults.BTREE_ORDER, 4, 256);
        }
        if (this == DARY) {
            return numbers.intBetween("arity", Defaults.DARY_ARITY, 2, 64);
        }
        return this == BINARY ? 2 : 0;
    }
}
