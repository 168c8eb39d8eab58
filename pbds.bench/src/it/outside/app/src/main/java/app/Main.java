package app;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import pbds.api.OrderedSet;
import pbds.api.Pbds;

/** Prints a rank. Given a plugin directory and a descriptor, it also prints the size of such a set. */
public final class Main {
    public static void main(String[] args) {
        OrderedSet<Integer> scores = Pbds.resolve("tree(rb, order_statistics)").orderedSet();
        scores.addAll(List.of(40, 10, 30));
        System.out.println("rank " + scores.orderOfKey(30));
        if (args.length > 0) {
            Set<Integer> set =
                    Pbds.registry().plusJars(Path.of(args[0])).resolve(args[1]).set();
            for (int i = 0; i < 1000; i++) {
                set.add(i % 700);
            }
            System.out.println("size " + set.size());
        }
    }
}
