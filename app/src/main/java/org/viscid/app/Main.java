package org.viscid.app;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.viscid.app.command.CheckCommand;
import org.viscid.app.command.CompareCommand;
import org.viscid.app.command.CompletionCommand;
import org.viscid.app.command.ConvergeCommand;
import org.viscid.app.command.DescribeCommand;
import org.viscid.app.command.Host;
import org.viscid.app.command.InitCommand;
import org.viscid.app.command.ListCommand;
import org.viscid.app.command.PluginCommand;
import org.viscid.app.command.ReproduceCommand;
import org.viscid.app.command.RunCommand;
import org.viscid.app.command.ServeCommand;
import org.viscid.app.command.StabilityCommand;
import org.viscid.app.command.SweepCommand;
import org.viscid.app.console.Logging;
import org.viscid.app.console.StandardOutput;
import org.viscid.engine.Viscid;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code viscid} command. */
@Command(
        name = "viscid",
        description = "A laboratory for numerical schemes on Burgers-type equations.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        footer = "%nExit status: 0 done, 1 the computation failed, 2 bad input.")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ConvergeCommand.class,
            CompareCommand.class,
            StabilityCommand.class,
            SweepCommand.class,
            ReproduceCommand.class,
            CheckCommand.class,
            InitCommand.class,
            ListCommand.class,
            DescribeCommand.class,
            PluginCommand.class,
            ServeCommand.class,
            CompletionCommand.class);

    private Main() {}

    public static void main(String[] args) {
        Logging.choose(List.of(args).contains("--verbose"));
        Host.openEarly(args);
        StandardOutput out = new StandardOutput();
        PrintWriter err = writer(System.err);
        int status = execute(args, writer(out), err);
        out.failure().ifPresent(cause -> err.println("error: cannot write to standard output: " + cause));
        System.exit(status == 0 && out.failure().isPresent() ? 1 : status);
    }

    /** Runs one command line and returns its exit status. */
    public static int execute(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine command = new CommandLine(new Main());
        // Reading the options of a command takes milliseconds, so only the one that is asked for is added.
        List<Class<?>> asked = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && args[0].equals(type.getAnnotation(Command.class).name()))
                .toList();
        (asked.isEmpty() || asked.contains(CompletionCommand.class) ? COMMANDS : asked).forEach(command::addSubcommand);
        int status = command.setOut(out)
                .setErr(err)
                .registerConverter(Path.class, new PathConverter())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((error, given) -> misuse(error))
                .execute(args.length == 0 ? new String[] {"--help"} : args);
        out.flush();
        err.flush();
        return status;
    }

    /** A lambda in its place would keep picocli's own converters out of the class archive. */
    private static final class PathConverter implements CommandLine.ITypeConverter<Path> {
        /** Java replaces the bytes of an argument that its locale cannot decode, and then cannot name the file. */
        @Override
        public Path convert(String text) {
            if (text.contains("\uFFFD")) {
                throw new CommandLine.TypeConversionException("the name " + text
                        + " is not in the encoding of the locale, " + System.getProperty("native.encoding")
                        + "; rename the file, or set LC_ALL to a locale that fits");
            }
            return Path.of(text);
        }
    }

    private static int misuse(ParameterException error) {
        CommandLine command = error.getCommandLine();
        command.getErr().println("error: " + error.getMessage());
        UnmatchedArgumentException.printSuggestions(error, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    /** Answers {@code --version}. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"viscid " + Viscid.version()};
        }
    }
}
