package pbds.bench.workload;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The loops over a sorted map whose keys are neither strings nor numbers. */
public final class ObjectKeyMaps {
    public static final Operation PUT = Operation.wholeContainer("PUT_OBJECT");
    public static final Operation HIT = Operation.window("HIT_OBJECT");

    /** Like {@link #PUT}, with records under a plain comparator in every contestant. */
    public static final Operation COMPARED_PUT = Operation.wholeContainer("PUT_COMPARED");

    /** Like {@link #HIT}, with records under a plain comparator in every contestant. */
    public static final Operation COMPARED_HIT = Operation.window("HIT_COMPARED");

    private static final int VALUES = 128;

    private ObjectKeyMaps() {}

    /**
     * {@return the contestant, with these operations added}
     *
     * @param recordOrder the order of {@link KeyKind#RECORDS}; other keys have their natural order
     */
    public static Contestant addTo(
            Contestant contestant, OtherKeys.Factory<Map<Object, Integer>> maps, Comparator<Event> recordOrder) {
        return contestant
                .on(PUT, in -> put(in, creator(in, maps, recordOrder)))
                .on(HIT, in -> hit(in, creator(in, maps, recordOrder)))
                .on(COMPARED_PUT, in -> put(in, creator(in, maps, Event.BY_TIME_AND_ID)))
                .on(COMPARED_HIT, in -> hit(in, creator(in, maps, Event.BY_TIME_AND_ID)));
    }

    @SuppressWarnings("unchecked") // the order is given only to maps of Events
    private static Supplier<Map<Object, Integer>> creator(
            Input in, OtherKeys.Factory<Map<Object, Integer>> maps, Comparator<Event> recordOrder) {
        return () ->
                maps.create(in.keyKind() == KeyKind.RECORDS ? (Comparator<Object>) (Comparator<?>) recordOrder : null);
    }

    private static Job put(Input in, Supplier<Map<Object, Integer>> create) {
        return Job.timed(
                in.size(),
                Input.inTurn(in.objects()),
                keys -> fill(create.get(), keys).size());
    }

    private static Job hit(Input in, Supplier<Map<Object, Integer>> create) {
        Map<Object, Integer> map = fill(create.get(), in.objects().get(0));
        Supplier<Object[]> windows = in.windows(
                Input.WINDOW, positions -> positions.mapToObj(in::object).toArray());
        return Job.timed(Input.WINDOW, windows, keys -> sum(map, keys));
    }

    private static Map<Object, Integer> fill(Map<Object, Integer> map, Object[] keys) {
        for (int i = 0; i < keys.length; i++) {
            map.put(keys[i], i & (VALUES - 1));
        }
        return map;
    }

    private static long sum(Map<Object, Integer> map, Object[] keys) {
        long sum = 0;
        for (Object key : keys) {
            sum += Objects.requireNonNull(map.get(key));
        }
        return sum;
    }
}
