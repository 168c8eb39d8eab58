package pbds.impl.trie;

import pbds.api.policy.KeyAccess;
import pbds.impl.store.Plan;
import pbds.impl.summary.ObjectLongLanes;

/** The trie under a multiset, which shows no prefixes. */
@SuppressWarnings("serial") // replaced by its serial form
abstract class ObjectLongTrieFace<K> extends ObjectLongPatricia<K> {
    ObjectLongTrieFace(Plan plan, ObjectLongLanes<K> lanes, KeyAccess<K> access, boolean natural) {
        super(plan, lanes, access, natural);
    }
}
