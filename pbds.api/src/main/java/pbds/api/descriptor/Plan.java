package pbds.api.descriptor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.api.DescriptorException;
import pbds.api.Tag;
import pbds.api.policy.NodeUpdate;
import pbds.api.policy.Policy;
import pbds.api.spi.Blueprint;

/** The blueprint of any family but multimap. */
final class Plan implements Blueprint {
    private final Catalog catalog;
    private final Family family;

    /** What the user chose. {@link #with} starts from these, so that defaults can give way. */
    private final List<Choice> given;

    private final Choice[] all;
    private final List<NodeUpdate<?, ?, ?>> nodeUpdates;
    private final List<Object> origins = new ArrayList<>();
    private final String descriptor;
    private final Tag tag;
    private final int fanOut;
    private final int capacity;
    private final boolean storeHash;

    /** Completes the choices with defaults, and checks them against each other. */
    Plan(Choices choices) {
        catalog = choices.catalog;
        family = choices.family;
        given = choices.toList();
        complete(choices);
        Choice structure = choices.get(Kind.STRUCTURE);
        tag = structure == null || structure.structure() == null ? Tag.List.UPDATE : structure.structure().tag;
        fanOut = structure == null ? 0 : structure.number();
        storeHash = choices.get(Kind.STORE_HASH) != null;
        Choice presized = choices.get(Kind.CAPACITY);
        capacity = presized == null ? 0 : presized.number();
        if (capacity == 0) {
            choices.makeRoomFor(Kind.CAPACITY);
        }
        all = choices.toList().toArray(new Choice[0]);
        List<NodeUpdate<?, ?, ?>> updates = new ArrayList<>();
        for (Choice choice : all) {
            origins.add(choice.origin());
            if (choice.policy() instanceof NodeUpdate<?, ?, ?> update && choice.kind() == Kind.NODE_UPDATE) {
                updates.add(update);
            }
        }
        nodeUpdates = List.copyOf(updates);
        descriptor = spell(true);
    }

    private static void complete(Choices choices) {
        Family family = choices.family;
        if (family == Family.HASH) {
            HashRules.complete(choices);
        } else if (family == Family.LIST) {
            choices.fill(Kind.LIST_UPDATE, Defaults.LIST_UPDATE);
        } else if (family == Family.TRIE) {
            choices.fill(Structure.PAT);
            choices.fill(Kind.KEY_ACCESS, Defaults.KEY_ACCESS);
        } else {
            choices.fill(family == Family.TREE ? Defaults.TREE : Defaults.HEAP);
        }
    }

    private String spell(boolean placeholders) {
        List<String> arguments = new ArrayList<>();
        for (Choice choice : all) {
            if (placeholders || !choice.isInCode()) {
                arguments.add(choice.text());
            }
        }
        return Words.call(family.word, arguments);
    }

    @Override
    public Plan with(Policy... policies) {
        Term place = Term.implied(family.word, descriptor, 0);
        List<Choice> added = new ArrayList<>();
        for (Policy policy : policies) {
            added.addAll(roles(Objects.requireNonNull(policy, "policy"), place));
        }
        Choices choices = new Choices(catalog, family, place, given);
        for (Choice choice : added) {
            choices.makeRoomFor(choice.kind());
        }
        List<Object> updates = new ArrayList<>(nodeUpdates);
        for (Choice choice : added) {
            if (choice.kind() != Kind.NODE_UPDATE) {
                choices.add(choice);
            } else if (!updates.contains(choice.origin())) {
                updates.add(choice.origin());
                choices.add(choice);
            }
        }
        return new Plan(choices);
    }

    /** An object may implement several kinds of policy, and then serves as each one that this family takes. */
    private List<Choice> roles(Policy policy, Term place) {
        List<Choice> roles = new ArrayList<>();
        for (Kind kind : family.kinds) {
            if (kind.type != null && kind.type.isInstance(policy)) {
                roles.add(Choice.inCode(kind, policy, place));
            }
        }
        if (roles.isEmpty()) {
            List<String> fitting = family.kinds.stream()
                    .map(kind -> kind.type == null ? "" : kind.type.getSimpleName())
                    .filter(name -> !name.isEmpty())
                    .toList();
            throw place.fault(policy.getClass().getName() + " does not apply to " + family.word + ", which takes "
                    + (fitting.isEmpty() ? "no policies" : "a " + Words.anyOf(fitting)));
        }
        return roles;
    }

    @Override
    public String descriptor() {
        return descriptor;
    }

    @Override
    public String namedPart() {
        return spell(false);
    }

    @Override
    public List<Policy> inCode() {
        List<Policy> policies = new ArrayList<>();
        for (Choice choice : all) {
            Policy policy = choice.policy();
            if (policy != null && choice.isInCode() && !policies.contains(policy)) {
                policies.add(policy);
            }
        }
        return policies;
    }

    @Override
    public Tag tag() {
        return tag;
    }

    @Override
    public int fanOut() {
        return fanOut;
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public boolean storeHash() {
        return storeHash;
    }

    @Override
    public <P extends Policy> @Nullable P policy(Class<P> kind) {
        for (Choice choice : all) {
            if (choice.kind().type == kind) {
                return kind.cast(choice.policy());
            }
        }
        return null;
    }

    @Override
    public List<NodeUpdate<?, ?, ?>> nodeUpdates() {
        return nodeUpdates;
    }

    @Override
    public @Nullable NodeUpdate<?, ?, ?> nodeUpdate(String name) {
        for (Choice choice : all) {
            if (choice.text().equals(name) && choice.policy() instanceof NodeUpdate<?, ?, ?> update) {
                return update;
            }
        }
        Term term;
        try {
            term = Parser.parse(name);
        } catch (DescriptorException e) {
            return null;
        }
        // Only this blueprint's policies compete, so a name that is ambiguous in the registry may be clear here.
        List<Catalog.Entry> claimants = catalog.claimants(term.word());
        for (Catalog.Entry entry : term.module().isEmpty() ? claimants : catalog.qualified(claimants, term.module())) {
            for (Choice choice : all) {
                boolean same = choice.entry() != null && choice.entry().rank() == entry.rank();
                if (same && choice.policy() instanceof NodeUpdate<?, ?, ?> update) {
                    return update;
                }
            }
        }
        return null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // equal policies may go by different names
    public String nameOf(Policy policy) {
        for (Choice choice : all) {
            if (choice.policy() == policy) {
                return choice.text();
            }
        }
        return policy.getClass().getName();
    }

    @Override
    public @Nullable Blueprint primary() {
        return null;
    }

    @Override
    public @Nullable Blueprint secondary() {
        return null;
    }

    @Override
    public @Nullable Blueprint overflow() {
        return null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Plan plan && descriptor.equals(plan.descriptor) && origins.equals(plan.origins));
    }

    @Override
    public int hashCode() {
        return descriptor.hashCode();
    }

    @Override
    public String toString() {
        return descriptor;
    }
}
