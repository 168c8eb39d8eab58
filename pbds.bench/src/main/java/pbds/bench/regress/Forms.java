package pbds.bench.regress;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pbds.api.ContainerFactory;
import pbds.api.Tag;
import pbds.api.policy.ListUpdate;

/** Lists the containers that a descriptor can be, each with keys and values that suit its policies. */
final class Forms {
    /** Beyond this, a structure that searches or shifts linearly makes a run slow and shows nothing new. */
    private static final int LARGEST_LINEAR = 300;
    /** Enough for three levels of a small B+tree and for several resizes, while each call is retried at every point. */
    private static final int LARGEST_WITH_FAULTS = 40;

    private static final List<Sample> ANY = List.of(Sample.values());
    private static final List<Sample> NONE = List.of();
    private static final List<Sample> INT = List.of(Sample.INT);
    private static final List<Sample> LONG = List.of(Sample.LONG);

    private final Regression settings;
    private final Policies policies;
    private final Progress progress;
    private final ContainerFactory factory;
    private final Tag tag;
    private final int largest;
    private final List<Domains> domains;
    private final List<Form> forms = new ArrayList<>();
    private final List<String> refused = new ArrayList<>();

    Forms(Regression settings, Policies policies, Progress progress) {
        this.settings = settings;
        this.policies = policies;
        this.progress = progress;
        factory = settings.faults() ? policies.fused() : policies.factory();
        tag = factory.traits().tag();
        largest = Math.min(
                Sequence.peak(settings.steps()),
                settings.faults() ? LARGEST_WITH_FAULTS : tag instanceof Tag.List ? LARGEST_LINEAR : Integer.MAX_VALUE);
        domains = policies.parts().stream()
                .map(part -> new Domains(part, 2 * largest + 8, progress))
                .toList();
    }

    List<Form> all() {
        if (policies.isMultimap()) {
            addMultimaps();
        } else if (tag instanceof Tag.Heap) {
            addHeaps();
        } else {
            addMapsAndSets();
        }
        if (!refused.isEmpty()) {
            progress.gap(String.join(", ", new LinkedHashSet<>(refused))
                    + ": the policies take none of the keys and values that the driver can make for them");
        }
        return forms;
    }

    /** Returns all types, one of them first. With faults, keys whose own methods can throw come before that. */
    private List<Sample> prefer(Sample type) {
        return Stream.concat(Stream.of(settings.faults() ? Sample.KEY : type, type), ANY.stream())
                .distinct()
                .toList();
    }

    private void addMapsAndSets() {
        keyed("map", prefer(Sample.STRING), prefer(Sample.LONG));
        keyed("set", prefer(Sample.LONG), NONE);
        if (tag instanceof Tag.List) {
            Domain keys = domains.get(0).first(List.of(Sample.KEY), LONG).orElseThrow();
            ListUpdate update =
                    policies.ofKind(ListUpdate.class).values().iterator().next();
            add("map order", factory, "map", null, keys, List.of(), form -> new ListOrder(form, update));
        } else if (tag instanceof Tag.Hash) {
            keyed("hashedMap", prefer(Sample.KEY), prefer(Sample.STRING));
            keyed("hashedSet", prefer(Sample.STRING), NONE);
        } else {
            keyed("orderedMap", prefer(Sample.KEY), prefer(Sample.STRING));
            keyed("orderedSet", prefer(Sample.STRING), NONE);
            multisets();
        }
        if (tag instanceof Tag.Trie) {
            keyed("trieMap", ANY, prefer(Sample.LONG));
            keyed("trieSet", ANY, NONE);
        }
        if (tag instanceof Tag.Hash || tag instanceof Tag.Tree) {
            keyed("objectIntMap", prefer(Sample.STRING), INT);
            keyed("objectLongMap", prefer(Sample.KEY), LONG);
            for (String kind : tag instanceof Tag.Tree
                    ? List.of("int", "long", "orderedInt", "orderedLong")
                    : List.of("int", "long")) {
                boolean ints = kind.endsWith("nt");
                keyed(kind + (ints ? "IntMap" : "LongMap"), ints ? INT : LONG, ints ? INT : LONG);
                keyed(kind + "ObjectMap", ints ? INT : LONG, prefer(Sample.STRING));
                keyed(kind + "Set", ints ? INT : LONG, NONE);
            }
        }
    }

    private Optional<Domain> domain(String method, int part, List<Sample> keys, List<Sample> values) {
        Optional<Domain> domain = domains.get(part).first(keys, values);
        if (domain.isEmpty()) {
            refused.add(method);
        }
        return domain;
    }

    /** Adds a map or set; an ordered one also with the traces, and with a comparator if it takes one. */
    private void keyed(String method, List<Sample> keyTypes, List<Sample> valueTypes) {
        domain(method, 0, keyTypes, valueTypes).ifPresent(found -> {
            boolean set = valueTypes.isEmpty();
            Domain domain = valueTypes.size() > 1 ? withNullValue(found) : found;
            boolean nullKey = keyTypes.size() > 1
                    && domain.values().stream().allMatch(value -> domains.get(0).takesEntry(null, set ? null : value));
            List<SummaryOperations.Update> updates = namedUpdates(found, set);
            add(
                    method,
                    factory,
                    method,
                    null,
                    nullKey && !domain.ordered() ? domain.withNull(null) : domain,
                    updates,
                    Keyed::new);
            if (method.startsWith("ordered") || method.startsWith("trie")) {
                List<SummaryOperations.Update> traced = new ArrayList<>(updates);
                traced.add(SummaryOperations.Update.of(null, Traces.Boxed.INSTANCE));
                traced.add(SummaryOperations.Update.of(null, Traces.Unboxed.INSTANCE));
                add(
                        method + " traced",
                        factory.with(Traces.Boxed.INSTANCE, Traces.Unboxed.INSTANCE),
                        method,
                        null,
                        domain,
                        traced,
                        Keyed::new);
            }
            if (tag instanceof Tag.Tree && Api.of(ContainerFactory.class).has(method, 1)) {
                add(
                        method + " reversed",
                        factory,
                        method,
                        Order.REVERSED,
                        nullKey ? domain.withNull(Order.REVERSED) : reversed(domain),
                        updates,
                        Keyed::new);
            }
        });
    }

    private static Domain reversed(Domain domain) {
        return new Domain(domain.name(), domain.keys(), domain.values(), Order.REVERSED, domain.byValue());
    }

    private Domain withNullValue(Domain domain) {
        List<Object> values = new ArrayList<>(domain.values());
        if (domains.get(0).takesEntry(domain.keys().get(0), null)) {
            values.add(null);
        }
        return new Domain(domain.name(), domain.keys(), values, domain.order(), domain.byValue());
    }

    private List<SummaryOperations.Update> namedUpdates(Domain domain, boolean set) {
        List<SummaryOperations.Update> updates = new ArrayList<>();
        Object key = domain.keys().get(0);
        policies.nodeUpdates().forEach((name, update) -> {
            if (Laws.isComparable(update, key, set ? key : domain.values().get(0))) {
                updates.add(SummaryOperations.Update.of(settings.faults() ? Policies.alias(name) : name, update));
            } else {
                progress.gap("the laws and summaries of " + name + ": two summaries of one entry are not equal");
            }
        });
        return updates;
    }

    private void multisets() {
        domain("multiset", 0, prefer(Sample.LONG), NONE).ifPresent(domain -> {
            add("multiset", factory, "multiset", null, domain, List.of(), Counted::new);
            if (tag instanceof Tag.Tree) {
                add(
                        "multiset reversed",
                        factory,
                        "multiset",
                        Order.REVERSED,
                        reversed(domain),
                        List.of(),
                        Counted::new);
            }
        });
    }

    private void addMultimaps() {
        domain("multimap", 0, prefer(Sample.STRING), List.of(Sample.LIST))
                .ifPresent(keys -> domain("multimap", 1, prefer(Sample.LONG), NONE)
                        .ifPresent(values -> add(
                                "multimap",
                                factory,
                                "multimap",
                                null,
                                keys,
                                List.of(),
                                form -> new Pairs(form, values))));
    }

    private void addHeaps() {
        Domain jobs = new Domain("Job", List.of(), List.of(), null, true);
        add("heap", factory, "heap", null, jobs, List.of(), form -> new Queued(form, true));
        add("heap reversed", factory, "heap", Order.REVERSED, jobs, List.of(), form -> new Queued(form, true));
        add("heap without handles", factory, "heap", null, jobs, List.of(), form -> new Queued(form, false));
        if (tag == Tag.Heap.DARY || tag == Tag.Heap.BINARY) {
            Map<String, Sample> types = new TreeMap<>(Map.of(
                    "intHeap",
                    Sample.INT,
                    "longHeap",
                    Sample.LONG,
                    "doubleHeap",
                    Sample.DOUBLE,
                    "indexedLongHeap",
                    Sample.LONG,
                    "indexedDoubleHeap",
                    Sample.DOUBLE));
            types.forEach((method, type) -> {
                List<Object> numbers = new ArrayList<>(domains.get(0).samples(type, largest, false));
                if (type == Sample.DOUBLE) {
                    numbers.addAll(List.of(
                            Double.NaN, -0.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -Double.MIN_VALUE));
                }
                add(
                        method,
                        factory,
                        method,
                        null,
                        new Domain(type.typeName, numbers, numbers, null, true),
                        List.of(),
                        PrimitiveQueued::new);
            });
        }
    }

    private void add(
            String name,
            ContainerFactory from,
            String method,
            @Nullable Order comparator,
            Domain domain,
            List<SummaryOperations.Update> updates,
            Function<Form, Subject> subject) {
        if (settings.forms().test(name)) {
            int reachable = domain.keys().isEmpty() || tag instanceof Tag.Heap
                    ? largest
                    : Math.min(largest, domain.keys().size() * 2 / 3 + 1);
            forms.add(new Form(
                    name + " (" + domain.name() + ")",
                    from,
                    method,
                    comparator,
                    domain,
                    updates,
                    settings.faults(),
                    policies.registry(),
                    reachable,
                    subject));
        }
    }
}
