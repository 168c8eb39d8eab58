package pbds.policies.std;

import pbds.api.policy.ListUpdate;

/** Moves an entry to the front whenever it is found. */
record MoveToFront() implements ListUpdate {
    @Override
    public int onAccess(int count) {
        return 0;
    }
}
