package pbds.api;

/** The data structure behind a container: one enum for each family. */
public sealed interface Tag permits Tag.Hash, Tag.Tree, Tag.Trie, Tag.List, Tag.Heap {
    /** The hash tables. */
    enum Hash implements Tag {
        /** Open addressing over groups of control bytes that are matched at once. */
        SWISS,
        /** Open addressing with an exchangeable probe sequence. */
        GP,
        /** Collision chaining. */
        CC
    }

    /** The comparison-based ordered structures. */
    enum Tree implements Tag {
        /** A B+tree. */
        BTREE,
        /** A red-black tree. */
        RB,
        /** A splay tree. */
        SPLAY,
        /** A sorted array. */
        OV
    }

    /** The tries. */
    enum Trie implements Tag {
        /** A PATRICIA trie. */
        PAT
    }

    /** The lists. */
    enum List implements Tag {
        /** A self-organising list. */
        UPDATE
    }

    /** The priority queues. */
    enum Heap implements Tag {
        /** An array heap of any arity. */
        DARY,
        /** An array heap of arity 2. */
        BINARY,
        /** A pairing heap. */
        PAIRING,
        /** A binomial heap. */
        BINOMIAL,
        /** A binomial heap over a redundant counter. */
        RC_BINOMIAL,
        /** A thin heap. */
        THIN
    }
}
