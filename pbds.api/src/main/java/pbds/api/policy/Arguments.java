package pbds.api.policy;

import java.util.OptionalLong;

/**
 * The numbers that a descriptor gives a policy, as in {@code load(1/8, max=1/2)}. Each is found by name, or else by
 * position in the order of reading. What a policy reads, defaults included, makes up its canonical form, and a number
 * that it does not read is an error. The library implements this interface.
 */
public interface Arguments {
    /**
     * {@return a whole number}
     *
     * @param name the argument's name
     * @param fallback its default
     */
    int intValue(String name, int fallback);

    /**
     * {@return a whole number}
     *
     * @param name the argument's name
     * @param fallback its default
     */
    long longValue(String name, long fallback);

    /**
     * {@return a number that may be a decimal or a fraction}
     *
     * @param name the argument's name
     * @param fallback its default
     */
    double doubleValue(String name, double fallback);

    /**
     * {@return a whole number that has no default, or nothing if the descriptor leaves it out}
     *
     * @param name the argument's name
     */
    OptionalLong optionalLong(String name);
}
