package pbds.bench.regress;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pbds.api.Container;

/** Makes each call on the container and on the model, and compares the outcomes. It also draws the arguments. */
final class Trial {
    /** A call on a container or a model. */
    @FunctionalInterface
    interface Call {
        @Nullable
        Object run();
    }

    /** What a call may leave behind when user code throws. */
    enum Promise {
        /** Nothing changes; but if a node update threw, the whole change stands. */
        ATOMIC,
        /** The steps completed so far stand. */
        BULK,
        /** Nothing changes, even if a node update threw: the caller would never see the entries that moved. */
        UNCHANGED
    }

    /** Ends an operation in which the fuse blew, once the container has been found to keep its promise. */
    static final class Survived extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final boolean changed;

        Survived(boolean changed) {
            super(null, null, false, false);
            this.changed = changed;
        }
    }

    private final Subject subject;
    private final Fuse fuse = Fuse.current();
    private final List<Line> log = new ArrayList<>();
    private SplittableRandom random = new SplittableRandom(0);

    Trial(Subject subject) {
        this.subject = subject;
    }

    /** Adapts a call that has no result. */
    static Call doing(Runnable action) {
        return () -> {
            action.run();
            return null;
        };
    }

    /** Runs an operation with the arguments that a seed gives. User code throws at call {@code failAt}, unless that is 0. */
    void perform(Runnable operation, long seed, int failAt) {
        random = new SplittableRandom(seed);
        int logged = log.size();
        fuse.arm(failAt);
        try {
            operation.run();
        } catch (Survived e) {
            log.subList(logged, log.size()).clear();
            throw e;
        } finally {
            fuse.arm(0);
        }
    }

    List<Line> log() {
        return log;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean flip() {
        return random.nextBoolean();
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** Returns the first of the choices, from a random start, that passes a test; or any if none does. */
    <T> T oneOf(List<T> choices, Predicate<? super T> wanted) {
        int start = below(choices.size());
        for (int i = 0; i < choices.size(); i++) {
            T choice = choices.get((start + i) % choices.size());
            if (wanted.test(choice)) {
                return choice;
            }
        }
        return choices.get(start);
    }

    /** Returns a test, by content, that about one item in {@code n} passes. */
    Predicate<Object> oneIn(int n) {
        int salt = random.nextInt();
        return new Predicate<>() {
            @Override
            public boolean test(Object item) {
                Fuse.burn("the predicate");
                return Answers.digest(item, salt) % n == 0;
            }

            @Override
            public String toString() {
                return "one in " + n;
            }
        };
    }

    /** Requires both calls to return equal answers, or to throw the same kind of exception. */
    void check(Line line, Call actual, Call model) {
        check(line, Promise.ATOMIC, actual, model);
    }

    void check(Line line, Promise promise, Call actual, Call model) {
        log.add(line);
        Object got = outcome(actual, true);
        Fuse.Blown blown = fuse.takeBlown();
        if (blown != null) {
            throw survive(blown, got, promise, model);
        }
        Object wanted = outcome(model, false);
        boolean agree =
                wanted instanceof RuntimeException ? wanted.getClass().isInstance(got) : Objects.equals(got, wanted);
        if (!agree) {
            String message = "%s %s, but the model %s".formatted(line, describe(got), describe(wanted));
            throw got instanceof RuntimeException cause ? new Mismatch(message, cause) : new Mismatch(message);
        }
        subject.afterCall(false);
    }

    /** Copies or serializes a container, which must leave it as it is. */
    Container duplicate(Container original, String how) {
        Container[] made = new Container[1];
        check(
                Line.of(how),
                Promise.UNCHANGED,
                doing(() -> made[0] = subject.form.duplicate(original, how)),
                () -> null);
        return made[0];
    }

    /** Requires a call to throw. */
    void refuses(Line line, Class<? extends RuntimeException> kind, Call actual) {
        check(
                line,
                Promise.UNCHANGED,
                () -> {
                    try {
                        return actual.run();
                    } catch (RuntimeException e) {
                        if (kind.isInstance(e)) {
                            return kind;
                        }
                        throw e;
                    }
                },
                () -> kind);
    }

    private @Nullable Object outcome(Call call, boolean fused) {
        Object answer;
        fuse.setLive(fused);
        try {
            answer = call.run();
        } catch (Mismatch e) {
            throw e;
        } catch (RuntimeException e) {
            return e;
        } finally {
            fuse.setLive(false);
        }
        return Answers.plain(answer);
    }

    private static String describe(@Nullable Object outcome) {
        return outcome instanceof RuntimeException ? "threw " + outcome : "gave " + Answers.show(outcome);
    }

    private Survived survive(Fuse.Blown blown, @Nullable Object got, Promise promise, Call model) {
        try {
            boolean splitWentOn =
                    blown.inNodeUpdate && promise == Promise.UNCHANGED && !(got instanceof RuntimeException);
            if (!blown.equals(got) && !splitWentOn) {
                throw new Mismatch("the exception did not pass through: the call " + describe(got));
            }
            boolean stands = splitWentOn || (blown.inNodeUpdate && promise == Promise.ATOMIC);
            List<Object> before = subject.expected();
            List<Object> held = subject.held();
            boolean changed = !held.equals(before) && !Answers.bag(held).equals(Answers.bag(before));
            if (stands || (changed && promise == Promise.BULK)) {
                outcome(model, false);
            }
            if (changed && promise == Promise.BULK) {
                requireBetween(before, held, subject.expected());
                subject.checkInvariants();
            } else {
                subject.afterCall(true);
                subject.verify();
            }
            return new Survived(changed);
        } catch (RuntimeException e) {
            throw new Mismatch("after " + blown.getMessage() + " threw in the last call: " + e.getMessage(), e);
        }
    }

    private static void requireBetween(List<Object> before, List<Object> held, List<Object> after) {
        Mismatch.require(
                isBetween(before.size(), held.size(), after.size()),
                "%s entries are left, of %s before the call and %s after it",
                held.size(),
                before.size(),
                after.size());
        Multiset<Object> first = HashMultiset.create(before);
        Multiset<Object> now = HashMultiset.create(held);
        Multiset<Object> last = HashMultiset.create(after);
        for (Object item : Sets.union(first.elementSet(), now.elementSet())) {
            Mismatch.require(
                    isBetween(first.count(item), now.count(item), last.count(item)),
                    "%s is held %s times, which no part of the call explains",
                    item,
                    now.count(item));
        }
    }

    private static boolean isBetween(int a, int value, int b) {
        return Math.min(a, b) <= value && value <= Math.max(a, b);
    }
}
