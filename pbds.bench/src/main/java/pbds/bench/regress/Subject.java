package pbds.bench.regress;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;

/** A container, its model, and the operations that act on both. */
abstract class Subject {
    /** An operation draws its arguments from the trial, and leaves container and model alike after each call. */
    record Operation(Effect effect, String name, Runnable body) {}

    final Form form;
    final Trial trial = new Trial(this);
    final List<Operation> operations = new ArrayList<>();

    Subject(Form form) {
        this.form = form;
    }

    final void on(Effect effect, String name, Runnable body) {
        operations.add(new Operation(effect, name, body));
    }

    /** Returns the model's size. */
    abstract int size();

    /** Returns a snapshot of all that the container holds. */
    abstract List<Object> held();

    /** Returns a snapshot of all that the model holds. */
    abstract List<Object> expected();

    /** Runs the container's own checks. */
    abstract void checkInvariants();

    /** Compares whatever else can be derived from the contents: sizes, order, summaries. */
    abstract void checkDerived();

    /** Called after each call, with whether an injected exception ended it. */
    void afterCall(boolean failed) {}

    /** Returns what brings container and model back to their present contents, after a call that stopped part-way. */
    Runnable checkpoint() {
        return () -> {
            throw new Mismatch("a call that failed changed the contents");
        };
    }

    /** Compares everything. */
    final void verify() {
        requireSameItems(held(), expected());
        checkInvariants();
        checkDerived();
    }

    static void requireSameItems(List<Object> held, List<Object> expected) {
        if (!held.equals(expected)) {
            Multiset<Object> lost = HashMultiset.create(expected);
            List<Object> extra = new ArrayList<>(held);
            extra.removeIf(lost::remove);
            Mismatch.require(
                    lost.isEmpty() && extra.isEmpty(),
                    "contents differ: lost %s, extra %s",
                    new ArrayList<>(lost),
                    extra);
        }
    }
}
