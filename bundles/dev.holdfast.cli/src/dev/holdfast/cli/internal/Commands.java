package dev.holdfast.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** Parses a command line, runs the command, and turns every failure into one message and an exit code. */
@Command(
        name = "holdfast",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        scope = ScopeType.INHERIT,
        customSynopsis = {
            "holdfast [MODEL]        open the window",
            "       holdfast COMMAND ...    see holdfast COMMAND --help"
        },
        description = "A workbench for reliability engineering.",
        footer = "%nExit: 0 done; 1 a requirement is not met; 2 bad input; 3 a limit was reached.")
public final class Commands {
    static final int DONE = 0;
    static final int NOT_MET = 1;
    static final int BAD_INPUT = 2;
    static final int LIMIT = 3;

    private Commands() {}

    /** Runs one command line, and returns its exit code. */
    public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        Terminal terminal = new Terminal(out, err);
        CommandLine parser = new CommandLine(new Commands())
                .addSubcommand(new Analyze(terminal))
                .addSubcommand(new Validate(terminal))
                .addSubcommand(new Convert(terminal))
                .addSubcommand(new ListAnalyses(terminal));
        parser.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        parser.setParameterExceptionHandler((e, ignored) -> {
            terminal.tell(e.getMessage() + "; see "
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return BAD_INPUT;
        });
        int code = parser.execute(arguments.toArray(String[]::new));
        if (out.checkError()) {
            terminal.tell("the output could not be written in full");
            code = Math.max(code, BAD_INPUT);
        }
        err.flush();
        return code;
    }

    /** The version of this bundle, which is that of the release. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            var version = FrameworkUtil.getBundle(Commands.class).getVersion();
            return new String[] {"Holdfast " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro()
            };
        }
    }
}
