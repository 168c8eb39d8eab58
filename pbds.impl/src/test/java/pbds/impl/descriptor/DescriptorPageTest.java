package pbds.impl.descriptor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pbds.api.ContainerFactory;
import pbds.api.Pbds;
import pbds.api.Tag;
import pbds.api.policy.PolicyDefinition;

/** Holds docs/descriptors.md against the registry. */
class DescriptorPageTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** Returns the rows of the table under a heading; of each cell, the words in backticks. */
    private static List<List<List<String>>> table(String heading) throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("pbds.root"), "docs", "descriptors.md")).stream()
                .dropWhile(line -> !line.equals("## " + heading))
                .dropWhile(line -> !line.startsWith("| `"))
                .takeWhile(line -> line.startsWith("| `"))
                .map(line -> Stream.of(line.substring(1).split("\\|", -1))
                        .map(cell -> CODE.matcher(cell)
                                .results()
                                .map(code -> code.group(1))
                                .toList())
                        .toList())
                .toList();
    }

    @Test
    void everyPolicyIsListedWithItsKindDefaultsAndAliases() throws IOException {
        List<List<List<String>>> rows = new ArrayList<>(table("Standard policies"));
        rows.addAll(table("Policies of the example plugin"));
        List<PolicyDefinition> policies = Pbds.registry().policies();
        assertThat(rows).hasSameSizeAs(policies);
        for (int i = 0; i < rows.size(); i++) {
            PolicyDefinition policy = policies.get(i);
            String written = rows.get(i).get(0).get(0);
            String family = Map.of("node_update", "tree", "key_access", "trie", "list_update", "list")
                    .getOrDefault(rows.get(i).get(1).get(0), "hash");
            assertThat(written.replaceAll("\\(.*", "")).isEqualTo(policy.name());
            assertThat(rows.get(i).get(3)).isEqualTo(policy.aliases());
            // The label checks the kind. An argument is shown as name=default, or as its name if it has no fixed one.
            String withDefaults = written.contains("=") ? written : policy.name();
            assertThat(Pbds.resolve(family + "(" + rows.get(i).get(1).get(0) + "=" + withDefaults + ")"))
                    .isEqualTo(Pbds.resolve(family + "(" + policy.name() + ")"));
        }
    }

    @Test
    void everyStructureIsListedWithItsAlias() throws IOException {
        List<Tag> tags = new ArrayList<>();
        for (List<List<String>> row : table("Structures")) {
            ContainerFactory factory = Pbds.resolve(row.get(0).get(0));
            tags.add(factory.traits().tag());
            row.get(2).forEach(alias -> assertThat(Pbds.resolve(alias)).isEqualTo(factory));
        }
        assertThat(tags)
                .containsExactlyElementsOf(Stream.of(Tag.class.getPermittedSubclasses())
                        .flatMap(family -> Stream.of(family.getEnumConstants()))
                        .map(Tag.class::cast)
                        .toList());
    }

    @Test
    void theDefaultsAreAsShown() throws IOException {
        assertThat(table("Defaults"))
                .hasSizeGreaterThan(8)
                .allSatisfy(row -> assertThat(Pbds.resolve(row.get(0).get(0)).descriptor())
                        .isEqualTo(row.get(1).get(0)));
    }
}
