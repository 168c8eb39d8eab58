package pbds.api.policy;

/** The sizes that a hash table may have. */
@FunctionalInterface
public non-sealed interface SizePolicy extends Policy {
    /**
     * {@return the least allowed size that is not below {@code slots}; {@link Integer#MAX_VALUE} if there is none}
     *
     * @param slots the size needed, at least 1
     */
    int atLeast(int slots);
}
