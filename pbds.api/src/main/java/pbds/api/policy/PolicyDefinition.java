package pbds.api.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/**
 * A policy's name in descriptors, and how to make the policy from the numbers written after that name. It is immutable.
 *
 * <pre>{@code
 * PolicyDefinition.of("shift_mask", RangeHashing.class, "drops low bits, then masks",
 *         arguments -> new ShiftMask(arguments.intValue("bits", 8)));
 * }</pre>
 */
public final class PolicyDefinition {
    /** What {@link Policy} permits. Asking its class costs a JVM's first container some milliseconds. */
    private static final List<Class<?>> KINDS = List.of(
            Hasher.class,
            RangeHashing.class,
            Probe.class,
            RangedHash.class,
            SizePolicy.class,
            ResizeTrigger.class,
            NodeUpdate.class,
            ListUpdate.class,
            KeyAccess.class);

    private final String name;
    private final Class<? extends Policy> kind;
    private final String summary;
    private final Function<Arguments, ? extends Policy> create;
    private final List<String> aliases;
    private final String module;

    private PolicyDefinition(
            String name,
            Class<? extends Policy> kind,
            String summary,
            Function<Arguments, ? extends Policy> create,
            List<String> aliases,
            String module) {
        this.name = name;
        this.kind = kind;
        this.summary = Objects.requireNonNull(summary, "summary");
        this.create = Objects.requireNonNull(create, "create");
        this.aliases = aliases;
        this.module = Objects.requireNonNull(module, "module");
    }

    /**
     * {@return a definition}
     *
     * @param <P> the kind of policy
     * @param name an ASCII letter, then letters, digits and underscores; case does not count, and {@code -} is {@code _}
     * @param kind the interface of this package that the policy implements, such as {@code RangeHashing.class}; a type
     *     that extends just one of them stands for that one
     * @param summary what the policy does, in one line
     * @param create makes the policy whenever a descriptor names it. To refuse a number, it throws {@link
     *     IllegalArgumentException}; a message that starts with the argument's name puts the caret under that number.
     * @throws IllegalArgumentException if the name or the kind is not of that form
     */
    public static <P extends Policy> PolicyDefinition of(
            String name, Class<P> kind, String summary, Function<Arguments, ? extends P> create) {
        return new PolicyDefinition(word(name), kindOf(kind), summary, create, List.of(), "");
    }

    /**
     * {@return this definition with further names} A canonical descriptor has {@link #name()} in their place.
     *
     * @param aliases the names to add
     * @throws IllegalArgumentException if one is not a legal name
     */
    public PolicyDefinition withAliases(String... aliases) {
        List<String> all = new ArrayList<>(this.aliases);
        for (String alias : aliases) {
            String word = word(alias);
            if (!word.equals(name) && !all.contains(word)) {
                all.add(word);
            }
        }
        return new PolicyDefinition(name, kind, summary, create, List.copyOf(all), module);
    }

    /**
     * {@return this definition as coming from a module} A plugin need not call it: a registry does, and disregards what
     * the plugin said.
     *
     * @param module the module's name
     */
    public PolicyDefinition withModule(String module) {
        return new PolicyDefinition(name, kind, summary, create, aliases, module);
    }

    /** {@return the name, in lower case} */
    public String name() {
        return name;
    }

    /** {@return which of the interfaces that {@link Policy} permits the policy implements} */
    public Class<? extends Policy> kind() {
        return kind;
    }

    /** {@return what the policy does, in one line} */
    public String summary() {
        return summary;
    }

    /** {@return the other names of the policy} */
    public List<String> aliases() {
        return aliases;
    }

    /**
     * {@return what qualifies the name, as in {@code module:name}; empty unless a registry listed this definition} It is
     * the name of the plugin's module, or else of its provider's package.
     */
    public String module() {
        return module;
    }

    /**
     * {@return the policy for some arguments}
     *
     * @param arguments the numbers to read
     * @throws IllegalArgumentException if the policy refuses one
     */
    public Policy create(Arguments arguments) {
        return create.apply(arguments);
    }

    /** {@return the name, after the module if that is known} */
    @Override
    public String toString() {
        return module.isEmpty() ? name : module + ":" + name;
    }

    private static String word(String name) {
        String word = name.toLowerCase(Locale.ROOT).replace('-', '_');
        boolean legal = !word.isEmpty();
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            legal &= (c >= 'a' && c <= 'z') || (i > 0 && (c == '_' || (c >= '0' && c <= '9')));
        }
        if (!legal) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a policy: use a letter, then letters, digits and underscores");
        }
        return word;
    }

    private static Class<? extends Policy> kindOf(Class<? extends Policy> type) {
        List<Class<?>> kinds = new ArrayList<>();
        for (Class<?> kind : KINDS) {
            if (kind.isAssignableFrom(type)) {
                kinds.add(kind);
            }
        }
        if (kinds.size() != 1) {
            throw new IllegalArgumentException(
                    type.getName() + " is not one kind of policy: give an interface such as RangeHashing.class");
        }
        return kinds.get(0).asSubclass(Policy.class);
    }
}
