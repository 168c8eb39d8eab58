package pbds.policies.std;

import pbds.api.policy.ResizeTrigger;

/** Never asks for a resize. */
record Manual() implements ResizeTrigger {
    @Override
    public int growAbove(int capacity) {
        return Integer.MAX_VALUE;
    }

    @Override
    public int shrinkBelow(int capacity) {
        return 0;
    }
}
