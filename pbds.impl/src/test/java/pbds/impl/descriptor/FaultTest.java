package pbds.impl.descriptor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pbds.api.DescriptorException;
import pbds.api.Pbds;

class FaultTest {
    private static DescriptorException fault(String descriptor) {
        return catchThrowableOfType(DescriptorException.class, () -> Pbds.resolve(descriptor));
    }

    /** A {@code ^} in the text marks where the caret belongs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ^                                | the descriptor is empty
            hash(gp^                         | expected ',' or ')', but the text ends
            hash(gp ^linear)                 | expected ',' or ')'
            hash(gp))                        | expected the end
            hash(^,)                         | expected a name, a number or ')'
            tree^<rb>                        | round brackets
            hash(load(1/^))                  | expected a digit
            hash(a:^)                        | expected a name
            ^hsah                            | did you mean 'hash'?
            ^rb                              | write tree(rb)
            ^sum                             | write tree(sum) or trie(sum)
            hash(^quadratc)                  | did you mean 'quadratic'?
            tree(^order_stat)                | did you mean 'order_statistics'?
            tree(^rb_tre_tag)                | did you mean 'rb_tree_tag'?
            list(^zzz)                       | list takes: list update move_to_front or counter
            hash(^other.module:fastrange)    | did you mean 'fastrange'?
            hash(^java.util.HashMap)         | unknown name
            tree(^mask)                      | does not apply to tree, only to hash
            tree(^capacity(5))               | only to hash or heap
            heap(^rb)                        | only to tree
            tree(^trie_prefix_search_node_update) | only to trie
            hash(^adaptive)                  | does not apply to hash
            hash(swiss, ^linear)             | a probe needs gp
            hash(^linear, cc)                | a probe needs gp
            hash(gp, ^max_collisions)        | needs cc
            hash(linear, ^max_collisions)    | gp, which linear needs
            hash(swiss, ^load(0, 1))         | a max load of 1 or more needs cc
            hash(mask, ^prime)               | powers of two
            hash(exponential(10), ^shift_mask) | powers of two
            cc_hash_table(^gp)               | conflicts with cc_hash_table
            tree(rb, ^splay)                 | two of one kind
            hash(mix, ^sip)                  | two of one kind
            tree(sum, ^sum)                  | named twice
            hash(^probe=mask)                | write range_hashing=mask
            tree(rb, ^5)                     | unused number
            tree(rb(^5))                     | rb takes none
            hash(load(0, 0.5, ^1))           | takes only min, max
            hash(mix(^sead=1))               | takes only seed
            hash(mix(seed=1, ^2))            | unused number
            hash(mix(seed=1, ^seed=2))       | given twice
            tree(btree(^rb))                 | only numbers can
            tree(btree(^3))                  | from 4 to 256
            tree(btree(^257))                | from 4 to 256
            heap(dary(^1))                   | from 2 to 64
            heap(dary(^65))                  | from 2 to 64
            heap(dary(^2.5))                 | whole number
            heap(dary(^7/3))                 | whole number
            hash(mix(^9223372036854775808))  | whole number
            hash(capacity(^-1))              | from 0 to 1073741824
            hash(^capacity)                  | needs the number of entries
            hash(load(^1/0))                 | divides by zero
            hash(load(^0.5, 0.6))            | half of max
            hash(load(0, ^0))                | max must be from 0.01
            hash(exponential(8, ^1))         | factor must be from 2
            hash(shift_mask(bits=^64))       | bits must be from 0 to 63
            list(counter(^0))                | threshold must be from 1
            multimap(^heap)                  | expected hash, tree, trie or list
            multimap(^adaptive, hash)        | expected hash, tree, trie or list
            multimap(hash, ^multimap)        | list or adaptive
            multimap(hash, tree, ^list)      | two descriptors
            multimap(hash, tree(^mask))      | does not apply to tree
            """)
    void theCaretIsUnderTheFault(String marked, String problem) {
        String descriptor = marked.replace("^", "");
        int position = marked.contains("^") ? marked.indexOf('^') : descriptor.length() - 1;

        DescriptorException fault = fault(descriptor);

        assertThat(fault).hasMessageContaining(problem);
        assertThat(fault.position()).isEqualTo(position);
        assertThat(fault.getMessage()).endsWith("\n  " + descriptor + "\n  " + " ".repeat(position) + "^");
    }

    @Test
    void ofSeveralLinesTheOneWithTheFaultIsShown() {
        assertThat(fault("tree(\r\n\trb,\r\n\tsun,\r\n)"))
                .hasMessage("unknown name 'sun'; did you mean 'sum'?\n  line 3:  sun,\n           ^");
    }

    @Test
    void ofALongLineThePartAroundTheFaultIsShown() {
        List<String> lines = fault("tree(" + " ".repeat(2000) + "sun" + " ".repeat(2000) + ")")
                .getMessage()
                .lines()
                .toList();
        assertThat(lines).allMatch(line -> line.length() < 140);
        assertThat(lines.get(1).indexOf("sun")).isEqualTo(lines.get(2).indexOf('^'));
    }

    @Test
    void controlCharactersStayOutOfTheMessage() {
        assertThat(fault("tree(\u001b[2J)").getMessage()).contains("U+001B").doesNotContain("\u001b");
    }

    @Test
    void theLimitsAreExact() {
        assertThat(Pbds.resolve("list" + " ".repeat(4092))).isEqualTo(Pbds.resolve("list"));
        assertThat(fault("list" + " ".repeat(4093))).hasMessageContaining("at most 4096 characters");
        assertThat(fault("x".repeat(1_000_000)).getMessage()).hasSizeLessThan(400);
        assertThat(fault("tree(".repeat(16) + ")".repeat(16))).hasMessageContaining("does not apply");
        assertThat(fault("tree(".repeat(17) + ")".repeat(17))).hasMessageContaining("nesting is limited to 16");
        assertThat(fault("hash(load(" + "9".repeat(400) + "))")).hasMessageContaining("too many digits");
    }

    @Test
    void noNumberMakesResolveAllocateMuch() {
        String descriptor = "hash(cc, prime(1073741824), capacity(1073741824), load(0, 1024))";
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Pbds.resolve("hash(cc, prime, capacity(1))");
        long before = threads.getCurrentThreadAllocatedBytes();
        Pbds.resolve(descriptor);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
    }
}
