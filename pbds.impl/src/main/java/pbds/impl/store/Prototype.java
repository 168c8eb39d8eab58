package pbds.impl.store;

import pbds.api.Container;

/** An empty container that a factory keeps, to make others without reflection. */
public interface Prototype {
    /** Returns a new, empty container with the same policies and comparator. */
    Container fresh();
}
