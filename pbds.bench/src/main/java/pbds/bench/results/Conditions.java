package pbds.bench.results;

import java.util.List;

/**
 * What must be the same for two measurements to be compared.
 *
 * @param jdk the JVM's name and version
 * @param processor its model and the number of cores
 * @param input the text and its number of distinct words
 * @param effort {@code full} or {@code quick}, and any profilers
 * @param jvmFlags those that the user added
 */
public record Conditions(String jdk, String processor, String input, String effort, List<String> jvmFlags) {
    /** {@return the conditions in a line of prose} */
    public String describe() {
        return jdk + (jvmFlags.isEmpty() ? "" : " with " + String.join(" ", jvmFlags)) + "; " + processor + "; text: "
                + input + "; " + effort + " run";
    }
}
