package pbds.impl.descriptor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import pbds.api.ContainerFactory;
import pbds.api.DescriptorException;
import pbds.api.Pbds;

class DescriptorPropertiesTest {
    private static final String SEED = "2026";

    @Provide
    Arbitrary<String> tokens() {
        List<String> tokens = new ArrayList<>(List.of(
                "hash( tree( trie( list( heap( multimap( gp cc rb btree dary capacity adaptive max= ( ( ) ) , , , : = / . - 0 1 16 0.5"
                        .split(" ", -1)));
        Pbds.registry().policies().forEach(policy -> tokens.add(policy.name()));
        return Arbitraries.oneOf(
                        Arbitraries.of(tokens),
                        Arbitraries.of(tokens),
                        Arbitraries.strings().all().ofMaxLength(2))
                .list()
                .ofMaxSize(8)
                .flatMap(parts -> Arbitraries.of("", "hash(", "tree(", "multimap(hash(")
                        .map(start -> start + String.join("", parts) + ")"));
    }

    @Property(seed = SEED, tries = 1500)
    void anyTextGivesAFactoryOrADescriptorException(@ForAll("tokens") String text) {
        DescriptorFuzzer.resolvesOrIsRefused(text);
    }

    @Property(seed = SEED, tries = 300)
    void anyLegalNumberSurvivesTheCanonicalForm(@ForAll long seed) {
        double max = new Random(seed).nextDouble(0.01, 4);
        String load = "load(" + new BigDecimal(max / 1e9).toPlainString() + ", " + max + ")";
        ContainerFactory factory = Pbds.resolve("hash(sip(" + seed + "), " + load + ")");

        assertThat(factory.descriptor()).contains("sip(" + seed + ")").endsWith(", " + max + "))");
        assertThat(Pbds.resolve(factory.descriptor())).isEqualTo(factory);
    }

    @Property(seed = SEED, tries = 500)
    void orderAndCaseChangeNeitherTheFactoryNorTheRefusal(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> arguments = new ArrayList<>();
        for (String kind : List.of(
                "swiss gp cc",
                "mix mix(1) identity sip",
                "mask mod fibonacci fastrange shift_mask(3)",
                "linear quadratic double_hash",
                "exponential exponential(3,3) prime",
                "load load(0,2) load(max=0.1) max_collisions manual",
                "store_hash",
                "capacity(7)")) {
            String[] options = kind.split(" ", -1);
            if (random.nextBoolean()) {
                arguments.add(options[random.nextInt(options.length)]);
            }
        }
        String ordered = "hash(" + String.join(",", arguments) + ")";
        Collections.shuffle(arguments, random);
        String shuffled = "Hash("
                + String.join(" ,\n", arguments).toUpperCase(Locale.ROOT).replace('_', '-') + ")";

        assertThat(outcome(shuffled)).isEqualTo(outcome(ordered));
        DescriptorFuzzer.resolvesOrIsRefused(shuffled);
    }

    private static Object outcome(String descriptor) {
        try {
            return Pbds.resolve(descriptor);
        } catch (DescriptorException e) {
            return "refused";
        }
    }
}
