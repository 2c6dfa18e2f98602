package org.viscid.app.command;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.result.Json;
import org.viscid.app.result.SummaryJson;
import org.viscid.app.result.ValueArrays;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.input.CaseFile;
import org.viscid.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;

/** {@code viscid serve}. Each line of standard input is a request, and each line of standard output its answer. */
@Command(name = "serve", description = "Answer requests in JSON on standard input, as the Python package sends them.")
public final class ServeCommand extends HostCommand {
    private static final Map<String, Supplier<CaseCommand>> COMMANDS = Map.of(
            "converge",
            ConvergeCommand::new,
            "compare",
            CompareCommand::new,
            "sweep",
            SweepCommand::new,
            "check",
            CheckCommand::new);

    /** The flags that a request cannot take. */
    private static final Map<String, String> INSTEAD = Map.of(
            "--plugins", "plugins are loaded once, at the start; set the variable VISCID_PLUGINS before the first call",
            "--set", "give the keys as the overrides of the call");

    /** The classes of compiled formulas go only in a full collection, which a roomy heap would put off. */
    private static final int REQUESTS_BETWEEN_COLLECTIONS = 500;

    @Override
    int execute(Viscid viscid, Console console) {
        // What a plugin prints must not pass for an answer.
        System.setOut(System.err);
        // A run may take hours, and its caller may be killed meanwhile.
        ProcessHandle.current().parent().ifPresent(ServeCommand::endWith);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try {
            long count = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                console.print(Json.compact(answer(viscid, line)));
                if (++count % REQUESTS_BETWEEN_COLLECTIONS == 0) {
                    System.gc();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return DONE;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // halting cannot fail
    private static void endWith(ProcessHandle caller) {
        caller.onExit().thenRun(() -> Runtime.getRuntime().halt(FAILED));
    }

    private Map<String, Object> answer(Viscid viscid, String line) {
        StringWriter text = new StringWriter();
        Console console = new Console(new PrintWriter(text), new PrintWriter(Writer.nullWriter()), false);
        Map<String, Object> answer = new LinkedHashMap<>();
        int status = guarded(console, () -> {
            Request request = new Request(line);
            return request.command().equals("run")
                    ? run(viscid, request, console, answer)
                    : other(viscid, request, console);
        });
        answer.putAll(Map.of(
                "status",
                status,
                "text",
                text.toString(),
                "warnings",
                console.warnings(),
                "error",
                String.join("\n", console.errors())));
        return answer;
    }

    private static int other(Viscid viscid, Request request, Console console) {
        Supplier<CaseCommand> known = COMMANDS.get(request.command());
        if (known == null) {
            throw new InputException("", "the request needs a 'command': run, converge, compare, sweep or check");
        }
        CaseCommand command = known.get();
        try {
            List<OptionSpec> given = new CommandLine(command)
                    .setExpandAtFiles(false)
                    .parseArgs(Stream.concat(request.flags().stream(), Stream.of("--", request.name()))
                            .toArray(String[]::new))
                    .matchedOptions();
            for (OptionSpec option : given) {
                String advice = INSTEAD.get(option.longestName());
                if (advice != null) {
                    throw new InputException(option.longestName(), advice);
                }
            }
        } catch (CommandLine.ParameterException e) {
            throw new InputException("", String.valueOf(e.getMessage()));
        }
        return command.execute(viscid, request.source(), console);
    }

    /** It writes no file. */
    private static int run(Viscid viscid, Request request, Console console, Map<String, Object> answer) {
        CaseFile source = request.source();
        Simulation simulation;
        try {
            Study all = new Study(viscid, source);
            Study study = request.method().map(name -> all.only(List.of(name))).orElse(all);
            simulation = study.prepare(CaseCommand.onlyMethod(study));
            CaseCommand.ignoreSweep(study, console);
        } catch (InputException e) {
            throw e.key().isEmpty() ? e : source.locate(e);
        }
        Result result = simulation.run();
        result.warnings().forEach(console::warn);
        ValueArrays arrays = ValueArrays.of(simulation, result);
        Map<String, double[]> quantities = new LinkedHashMap<>();
        result.frames().stream()
                .limit(1)
                .flatMap(frame -> frame.quantities().keySet().stream())
                .forEach(name -> quantities.put(
                        name,
                        result.frames().stream()
                                .mapToDouble(frame -> frame.quantities().getOrDefault(name, Double.NaN))
                                .toArray()));
        answer.putAll(Map.of(
                "axes",
                packed(arrays.axes()),
                "fields",
                packed(arrays.fields()),
                "quantities",
                packed(quantities),
                "summary",
                SummaryJson.ofRun(simulation, result, request.wantsErrors())));
        result.failure().ifPresent(failure -> console.error(RunCommand.failure(result, failure)));
        return result.failure().isPresent() ? FAILED : DONE;
    }

    private static Map<String, String> packed(Map<String, double[]> arrays) {
        Map<String, String> packed = new LinkedHashMap<>();
        arrays.forEach(
                (name, values) -> packed.put(name, Base64.getEncoder().encodeToString(ValueArrays.bytes(values))));
        return packed;
    }
}
