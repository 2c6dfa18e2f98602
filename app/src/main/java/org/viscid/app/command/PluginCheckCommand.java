package org.viscid.app.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.viscid.api.Info;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.engine.Installed;
import org.viscid.engine.SourcePlugin;
import org.viscid.engine.Viscid;
import org.viscid.input.CaseFile;
import org.viscid.input.Spelling;
import org.viscid.testkit.ConformanceCheck;
import org.viscid.testkit.Finding;
import org.viscid.testkit.Finding.Verdict;
import org.viscid.testkit.Harness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code viscid plugin check}. */
@Command(name = "check", description = "Test schemes against what they claim.")
final class PluginCheckCommand extends HostCommand {
    /** More checks that are left out for one reason share a line. */
    private static final int MOST_NAMED = 4;

    @Parameters(
            paramLabel = "PLUGIN",
            description = "A jar, a Java source file, a folder of sources, or a TOML file with a typed scheme.")
    private Path given = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "OPTION=VALUE",
            description = "An option to check with, as in degree=4; repeatable.")
    private Map<String, String> options = new LinkedHashMap<>();

    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private Path jar = Path.of("");

    private boolean isTyped() {
        return given.toString().endsWith(".toml");
    }

    /** The jar comes first, so that it may be a new build of one that is installed. It may depend on the others. */
    @Override
    Viscid open() {
        if (isTyped()) {
            return super.open();
        }
        jar = SourcePlugin.jarOf(given).orElse(given).toAbsolutePath().normalize();
        if (!Files.isRegularFile(jar)) {
            throw new InputException("", "there is no jar " + given);
        }
        return Host.load(List.of(jar), pluginFolders());
    }

    @Override
    List<String> faults(Viscid viscid) {
        return viscid.faults().stream()
                .filter(fault -> fault.startsWith(jar + ": "))
                .toList();
    }

    @Override
    int execute(Viscid viscid, Console console) {
        counts.put(Verdict.FAILED, faults(viscid).size());
        if (isTyped()) {
            TypedSchemes typed = new TypedSchemes(viscid, given, options);
            typed.checks().forEach((name, checks) -> run(name, name, checks, console));
        } else {
            List<Installed> components = viscid.components().stream()
                    .filter(entry -> entry.jars().indexOf(jar) == 0)
                    .toList();
            requireDeclared(components);
            for (Installed entry : components) {
                run(
                        entry.info().id(),
                        entry.info().id() + " (" + entry.kind().noun() + ")",
                        ConformanceCheck.of(entry.component(), optionsOf(entry.info())),
                        console);
            }
        }
        int unchecked = count(Verdict.NOT_CHECKED);
        console.print(given + ": " + count(Verdict.PASSED) + " passed, " + count(Verdict.FAILED) + " failed, "
                + count(Verdict.SKIPPED) + " skipped" + (unchecked > 0 ? ", " + unchecked + " not checked." : "."));
        return count(Verdict.FAILED) == 0 ? DONE : FAILED;
    }

    private int count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    private void run(String id, String heading, List<ConformanceCheck> checks, Console console) {
        console.print(heading);
        Set<Verdict> ofOrder = EnumSet.noneOf(Verdict.class);
        Map<Finding, List<String>> untried = new LinkedHashMap<>();
        for (ConformanceCheck check : checks) {
            Finding finding = check.run();
            counts.merge(finding.verdict(), 1, Integer::sum);
            if (finding.verdict() == Verdict.PASSED || finding.verdict() == Verdict.FAILED) {
                console.print(line(check.name(), finding));
            } else {
                untried.computeIfAbsent(finding, any -> new ArrayList<>()).add(check.name());
            }
            if (finding.verdict() == Verdict.FAILED) {
                console.error(id + ": " + check.name() + ": " + finding.text());
            }
            if (check.name().matches("(order|refuses or converges|error control).*")) {
                ofOrder.add(finding.verdict());
            }
        }
        untried.forEach((finding, names) -> (names.size() > MOST_NAMED ? List.of(names.size() + " checks") : names)
                .forEach(name -> console.print(line(name, finding))));
        if (ofOrder.contains(Verdict.NOT_CHECKED)
                && !ofOrder.contains(Verdict.PASSED)
                && !ofOrder.contains(Verdict.FAILED)) {
            console.warn("the accuracy of " + id
                    + " is not checked; measure it with 'viscid converge' on a case that it takes");
        }
    }

    private static String line(String name, Finding finding) {
        String word = finding.verdict().name().replace('_', ' ');
        return String.format(
                Locale.ROOT,
                "  %-7s %s: %s",
                finding.verdict() == Verdict.FAILED ? word : word.toLowerCase(Locale.ROOT),
                name,
                finding.text());
    }

    private void requireDeclared(List<Installed> components) {
        List<String> declared = components.stream()
                .flatMap(entry -> entry.info().options().stream())
                .map(option -> option.name())
                .distinct()
                .toList();
        for (String name : options.keySet()) {
            if (!declared.contains(name)) {
                throw new InputException(
                        "--set", "nothing in the jar has an option '" + name + "'" + Spelling.advice(name, declared));
            }
        }
    }

    /** A wrong value must be an error here, or every check would be skipped as refused. */
    private Map<String, Object> optionsOf(Info info) {
        Map<String, Object> own = new HashMap<>();
        info.options().stream()
                .filter(option -> options.containsKey(option.name()))
                .forEach(option -> {
                    Object value = CaseFile.value(option.name(), Objects.requireNonNull(options.get(option.name())));
                    try {
                        Harness.options(() -> info.withOptions(option), Map.of(option.name(), value));
                    } catch (InputException e) {
                        throw new InputException("--set." + option.name(), e.reason());
                    }
                    own.put(option.name(), value);
                });
        return own;
    }
}
