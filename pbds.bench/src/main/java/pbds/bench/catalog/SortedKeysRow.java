package pbds.bench.catalog;

import static pbds.bench.suite.Series.ours;
import static pbds.bench.suite.Series.peer;
import static pbds.bench.suite.Target.NO_GOAL;
import static pbds.bench.suite.Target.bestOf;
import static pbds.bench.suite.Target.mean;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import pbds.api.ContainerFactory;
import pbds.api.policy.KeyOrder;
import pbds.bench.suite.Benchmark;
import pbds.bench.workload.Contestant;
import pbds.bench.workload.Event;
import pbds.bench.workload.KeyKind;
import pbds.bench.workload.ObjectKeyMaps;
import pbds.bench.workload.Operation;
import pbds.bench.workload.TextMaps;
import pbds.bench.workload.WarmupSet;
import uk.co.omegaprime.btreemap.BTreeMap;

/** The default tree on the kinds of key that programs sort. */
final class SortedKeysRow {
    private static final List<String> PEERS = List.of("TreeMap", "btreemap");
    private static final String COMPARED_PUT = "put under a plain comparator";
    private static final String COMPARED_GET = "get under a plain comparator";
    private static final List<KeyKind> KINDS = List.of(
            KeyKind.WORDS,
            KeyKind.NON_LATIN_WORDS,
            KeyKind.IDS,
            KeyKind.PATHS,
            KeyKind.URLS,
            KeyKind.UUIDS,
            KeyKind.INSTANTS,
            KeyKind.RECORDS);

    private SortedKeysRow() {}

    static Benchmark define() {
        Benchmark row = new Benchmark(
                        "sorted_keys",
                        "The default tree on nine kinds of key. Ids share their first 28 characters, and"
                                + " records are ordered by a time and then an id: by a KeyOrder in ours, and by a comparator in the peers."
                                + " The tasks under a plain comparator give ours that comparator too.",
                        WarmupSet.BRANCH,
                        SortedKeysRow::tree)
                .at(300_000)
                .slowly()
                .with(
                        ours("tree"),
                        peer("TreeMap", SortedKeysRow::treeMap),
                        peer("btreemap", "BTreeMap", SortedKeysRow::btreeMap).asContext());
        KINDS.forEach(kind -> addTasks(row, kind));
        addTasks(row, KeyKind.CLASS_NAMES, 25_000);
        row.task(COMPARED_PUT, ObjectKeyMaps.COMPARED_PUT, KeyKind.RECORDS, 3_000, 300_000);
        row.task(COMPARED_GET, ObjectKeyMaps.COMPARED_HIT, KeyKind.RECORDS, 3_000, 300_000);
        row.task("bytes", Operation.BYTES, KeyKind.WORDS, 25_000);

        row.aims(bestOf("tree", PEERS, 2, tasks(KINDS)).inReadme("sorted map"));
        KINDS.forEach(kind -> row.aims(bestOf("tree", PEERS, 1.5, tasks(List.of(kind)))));
        return row.aims(
                bestOf("tree", PEERS, 1.1, tasks(List.of(KeyKind.CLASS_NAMES))).inReadme("sorted map"),
                mean("tree", "TreeMap", 1, COMPARED_PUT),
                mean("tree", "TreeMap", 1, COMPARED_GET),
                bestOf("tree", PEERS, NO_GOAL, "bytes"));
    }

    private static Contestant tree(ContainerFactory factory) {
        return ObjectKeyMaps.addTo(
                TextMaps.ordered(factory),
                factory::orderedMap,
                KeyOrder.byLong(Event::time).thenComparingInt(Event::id));
    }

    private static Contestant treeMap() {
        return ObjectKeyMaps.addTo(TextMaps.treeMap(), TreeMap::new, Event.BY_TIME_AND_ID);
    }

    private static Contestant btreeMap() {
        return ObjectKeyMaps.addTo(TextMaps.btreeMap(), BTreeMap::create, Event.BY_TIME_AND_ID);
    }

    private static void addTasks(Benchmark row, KeyKind kind, Integer... sizes) {
        row.task("put " + kind.description(), kind.hasWords() ? Operation.PUT : ObjectKeyMaps.PUT, kind, sizes)
                .task("get " + kind.description(), kind.hasWords() ? Operation.HIT : ObjectKeyMaps.HIT, kind, sizes);
    }

    private static String[] tasks(List<KeyKind> kinds) {
        return kinds.stream()
                .flatMap(kind -> Stream.of("put " + kind.description(), "get " + kind.description()))
                .toArray(String[]::new);
    }
}
