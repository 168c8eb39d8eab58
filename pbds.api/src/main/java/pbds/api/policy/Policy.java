package pbds.api.policy;

/**
 * One exchangeable decision of a container. A policy is immutable and shared between containers and threads; the
 * container holds all state. One written for objects works in the primitive containers too, and may override the
 * primitive default methods to avoid boxing. An illegal answer makes the container throw {@link IllegalStateException}
 * with the policy's name, and loses nothing.
 */
public sealed interface Policy
        permits Hasher, RangeHashing, Probe, RangedHash, SizePolicy, ResizeTrigger, NodeUpdate, ListUpdate, KeyAccess {}
