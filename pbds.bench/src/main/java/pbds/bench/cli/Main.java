package pbds.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pbds.api.Pbds;
import pbds.api.Registry;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code pbds} command. It exits with 0 when all is well, 1 when it found a fault, and 2 on bad input. */
@Command(
        name = "pbds",
        description = "Explore, test and measure policy-based containers.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ListCommand.class,
            ExplainCommand.class,
            RegressCommand.class,
            RaceCommand.class,
            BenchCommand.class,
            ReportCommand.class,
        })
public final class Main {
    static final int BAD_INPUT = 2;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Also load the plugin jars in this directory; may be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private @Nullable Registry registry;

    private Main() {}

    /** Runs a command and exits. */
    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    /** Returns the command, ready to execute once. */
    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((e, args) -> {
                    CommandLine command = e.getCommandLine();
                    PrintWriter err = command.getErr();
                    if (args.length == 0) {
                        command.usage(err);
                    } else {
                        err.println("pbds: " + e.getMessage());
                        UnmatchedArgumentException.printSuggestions(e, err);
                        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
                    }
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof IllegalArgumentException
                            || e instanceof IOException
                            || e instanceof UncheckedIOException)) {
                        throw e;
                    }
                    command.getErr().println("pbds: " + e.getMessage());
                    return BAD_INPUT;
                });
    }

    private static int execute(ParseResult parsed) {
        boolean inImage = Main.class.getModule().isNamed()
                && ModuleLayer.boot().findModule("jmh.core").isEmpty();
        if (inImage && parsed.hasSubcommand()) {
            CommandLine command = parsed.subcommand().commandSpec().commandLine();
            String name = command.getCommandName();
            if (name.equals("bench") || name.equals("report")) {
                command.getErr().println("pbds: this image has no JMH or peers; run ./pbds " + name + " in a checkout");
                return BAD_INPUT;
            }
        }
        return new RunLast().execute(parsed);
    }

    /** Returns the standard registry with the plugins of every {@code --plugins} directory. */
    Registry registry() {
        if (registry == null) {
            Registry loaded = Pbds.registry();
            for (Path directory : plugins) {
                loaded = loaded.plusJars(directory);
            }
            registry = loaded;
        }
        return registry;
    }

    List<Path> pluginDirectories() {
        return List.copyOf(plugins);
    }
}
