package pbds.bench.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What one run of the command, in this JVM, printed and returned. */
record Outcome(int exit, String out, String err) {
    static Outcome of(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
        return new Outcome(exit, out.toString(), err.toString());
    }
}
