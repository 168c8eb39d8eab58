package pbds.api.descriptor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pbds.api.spi.Blueprint;

/** Gives the terms of a parsed descriptor their meaning. */
final class Resolver {
    private static final List<String> MULTIMAP_LABELS = List.of("primary", "secondary");

    private final Catalog catalog;

    Resolver(Catalog catalog) {
        this.catalog = catalog;
    }

    Blueprint resolve(Term term) {
        Family family = Family.named(term.keyword());
        if (family == null) {
            throw new Advice(catalog).notAFamily(term, Family.words());
        }
        return family == Family.MULTIMAP ? multimap(term) : plan(family, term);
    }

    private Plan plan(Family family, Term term) {
        Choices choices = new Choices(catalog, family, term, List.of());
        for (Term argument : term.arguments()) {
            read(choices, argument);
        }
        Structure implied = Structure.impliedBy(term.word());
        if (implied != null) {
            Choice named = choices.get(Kind.STRUCTURE);
            if (named != null && named.structure() != implied) {
                throw named.term()
                        .fault(named.text() + " conflicts with " + term.word() + ", which is " + implied.word);
            }
            choices.fill(implied);
        }
        return new Plan(choices);
    }

    private void read(Choices choices, Term term) {
        Family family = choices.family;
        if (term.keyword().equals(Keywords.RESIZE_POLICY) && family == Family.HASH) {
            checkLabel(term, "resize_policy");
            for (Term part : term.arguments()) {
                Choice choice = choose(choices, part);
                if (choice.kind() != Kind.SIZE && choice.kind() != Kind.TRIGGER) {
                    throw part.fault(term.word() + " takes a size policy and a trigger, not " + part.quoted());
                }
                choices.add(choice);
            }
        } else if (Keywords.isIdle(term.keyword(), family)) {
            checkLabel(term, Kind.NODE_UPDATE.label());
            if (!term.arguments().isEmpty()) {
                throw term.arguments().get(0).labelFault(term.word() + " takes no arguments");
            }
        } else {
            choices.add(choose(choices, term));
        }
    }

    private Choice choose(Choices choices, Term term) {
        Choice choice = lookUp(choices, term);
        if (choice == null) {
            throw new Advice(catalog).notAnArgument(term, choices.family);
        }
        checkLabel(term, choice.kind().label());
        return choice;
    }

    /** Returns null if the term is nothing that the family takes. */
    private @Nullable Choice lookUp(Choices choices, Term term) {
        List<Kind> kinds = choices.family.kinds;
        String word = term.keyword();
        Structure structure = Structure.named(word);
        if (structure != null && structure.family == choices.family) {
            return Choice.structure(structure, term);
        }
        if (word.equals(Keywords.STORE_HASH) && kinds.contains(Kind.STORE_HASH)) {
            return Choice.storeHash(term);
        }
        if (word.equals(Keywords.CAPACITY) && kinds.contains(Kind.CAPACITY)) {
            return Choice.capacity(term);
        }
        Catalog.Entry entry = Keywords.contains(word) ? null : catalog.find(term);
        if (entry == null || !kinds.contains(entry.kind())) {
            return null;
        }
        // A load is made again once the structure, and so its default, is known.
        return HashRules.isLoad(entry)
                ? HashRules.load(choices, term, Structure.SWISS)
                : Choice.named(catalog, entry, term, new Numbers(term));
    }

    private static void checkLabel(Term term, String label) {
        if (!term.label().isEmpty() && !term.label().equals(label)) {
            throw term.labelFault(Words.quote(term.label()) + " is not the kind of " + term.quoted() + "; write "
                    + label + "=" + term.word() + ", or just " + term.word());
        }
    }

    private Blueprint multimap(Term term) {
        List<Term> arguments = term.arguments();
        if (arguments.size() > 2) {
            throw arguments.get(2).labelFault("multimap takes two descriptors, a primary and a secondary");
        }
        @Nullable Term[] parts = new Term[2];
        for (Term argument : arguments) {
            if (!argument.label().isEmpty()) {
                int index = MULTIMAP_LABELS.indexOf(argument.label());
                if (index < 0 || parts[index] != null) {
                    throw argument.labelFault("multimap takes one primary= and one secondary=");
                }
                parts[index] = argument;
            }
        }
        for (Term argument : arguments) {
            if (argument.label().isEmpty()) {
                boolean second = parts[0] != null || (arguments.size() == 1 && isAdaptive(argument));
                parts[second ? 1 : 0] = argument;
            }
        }
        Term hash = Term.implied(Family.HASH.word, term.source(), term.position());
        Term first = parts[0];
        Term second = parts[1];
        Plan primary = part(first == null ? hash : first, false);
        if (second != null && !isAdaptive(second)) {
            return new MultimapPlan(primary, part(second, true), false);
        }
        if (second != null && !second.arguments().isEmpty()) {
            throw second.arguments().get(0).labelFault("adaptive takes no arguments");
        }
        return new MultimapPlan(primary, plan(Family.HASH, hash), true);
    }

    private static boolean isAdaptive(Term term) {
        return term.keyword().equals(Keywords.ADAPTIVE);
    }

    private Plan part(Term term, boolean secondary) {
        Family family = Family.named(term.keyword());
        if (family == null || family == Family.HEAP || family == Family.MULTIMAP) {
            List<String> fitting = List.of("hash", "tree", "trie", "list", Keywords.ADAPTIVE);
            throw new Advice(catalog).notAFamily(term, secondary ? fitting : fitting.subList(0, 4));
        }
        return plan(family, term);
    }
}
