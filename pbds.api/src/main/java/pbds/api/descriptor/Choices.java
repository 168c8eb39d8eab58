package pbds.api.descriptor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of one family while they are gathered: in canonical order, and one of each kind but node updates. */
final class Choices {
    final Catalog catalog;
    final Family family;
    private final Term place;
    private final List<Choice> list;

    /** {@code place} is where faults that are about no one argument are shown. */
    Choices(Catalog catalog, Family family, Term place, List<Choice> start) {
        this.catalog = catalog;
        this.family = family;
        this.place = place;
        this.list = new ArrayList<>(start);
    }

    List<Choice> toList() {
        return List.copyOf(list);
    }

    @Nullable
    Choice get(Kind kind) {
        for (Choice choice : list) {
            if (choice.kind() == kind) {
                return choice;
            }
        }
        return null;
    }

    /** Adds a choice, unless it competes with an earlier one. */
    void add(Choice choice) {
        int index = 0;
        for (Choice other : list) {
            if (other.kind().excludes(choice.kind())) {
                throw choice.term()
                        .fault(choice.text() + " conflicts with " + other.text()
                                + ": a ranged hash takes the place of the hasher, range hashing and probe");
            }
            if (other.kind() == choice.kind() && choice.kind() != Kind.NODE_UPDATE) {
                throw choice.term()
                        .fault("two of one kind: " + family.word + " takes one "
                                + choice.kind().noun() + ", but has " + other.text() + " and " + choice.text());
            }
            if (choice.entry() != null
                    && other.entry() != null
                    && choice.entry().rank() == other.entry().rank()) {
                throw choice.term().fault(choice.term().quoted() + " is named twice");
            }
            index += precedes(other, choice) ? 1 : 0;
        }
        list.add(index, choice);
    }

    /** Removes whatever a policy of a kind takes the place of. */
    void makeRoomFor(Kind kind) {
        for (int i = list.size() - 1; i >= 0; i--) {
            Kind other = list.get(i).kind();
            if ((other == kind && kind != Kind.NODE_UPDATE) || other.excludes(kind)) {
                list.remove(i);
            }
        }
    }

    /** Adds a structure, unless there is one. */
    void fill(Structure structure) {
        if (get(Kind.STRUCTURE) == null) {
            add(Choice.structure(structure, implied(structure.word)));
        }
    }

    /** Adds a standard policy, unless there is one of its kind. */
    void fill(Kind kind, String standardName) {
        if (get(kind) == null) {
            Term term = implied(standardName);
            add(Choice.named(catalog, standard(term), term, new Numbers(term)));
        }
    }

    Term implied(String word) {
        return Term.implied(word, place.source(), place.position());
    }

    Catalog.Entry standard(Term term) {
        Catalog.Entry entry = catalog.find(term);
        if (entry == null) {
            throw new IllegalStateException(
                    "pbds.policies.std lacks " + term.quoted() + ": is it of the same version as pbds.api?");
        }
        return entry;
    }

    /** Node updates go standard ones first, then plugins' by name, then those written in code as they were given. */
    private static boolean precedes(Choice earlier, Choice later) {
        Catalog.Entry a = earlier.entry();
        Catalog.Entry b = later.entry();
        if (earlier.kind() != later.kind()) {
            return earlier.kind().compareTo(later.kind()) < 0;
        }
        if (a == null || b == null) {
            return b == null;
        }
        return (a.plugin().isStandard() || b.plugin().isStandard())
                ? a.rank() < b.rank()
                : earlier.text().compareTo(later.text()) < 0;
    }
}
