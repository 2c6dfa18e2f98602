package org.viscid.app.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Info;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.result.ResultFolder;
import org.viscid.engine.Kind;
import org.viscid.engine.Viscid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code viscid plugin new}. */
@Command(name = "new", description = "Write a Maven project with a small working scheme and its test.")
final class PluginNewCommand extends HostCommand {
    private static final Map<Kind, String> CLASS_SUFFIXES = new EnumMap<>(
            Map.of(Kind.SPACE, "Scheme", Kind.TIME, "Method", Kind.SOLVER, "Iteration", Kind.MESH, "Mesh"));

    @Parameters(paramLabel = "NAME", description = "Its id: lower-case words joined by hyphens.")
    private String name = "";

    @Option(names = "--kind", paramLabel = "KIND", description = "space (default), time, solver or mesh.")
    private String kindName = Kind.SPACE.table();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder of the project; default NAME.")
    private @Nullable Path out;

    @Override
    int execute(Viscid viscid, Console console) {
        Kind kind = Flags.choose("--kind", kindName, List.copyOf(CLASS_SUFFIXES.keySet()), Kind::table);
        try {
            Info.of(name, "");
        } catch (IllegalArgumentException e) {
            throw new InputException("", e.getMessage() + ", as in my-scheme");
        }
        if (viscid.components().stream()
                .anyMatch(entry ->
                        entry.info().id().equals(name) || entry.plugin().equals(name))) {
            throw new InputException("", "'" + name + "' is installed already; choose another name");
        }
        String type = Stream.of(name.split("-", -1))
                        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                        .collect(Collectors.joining())
                + CLASS_SUFFIXES.get(kind);
        Path project = out != null ? out : Path.of(name);
        Map<Path, String> templates = new TreeMap<>(Map.of(
                project.resolve("pom.xml"), "pom.xml",
                project.resolve("src/main/java/org/example/" + type + ".java"), kind.table(),
                project.resolve("src/test/java/org/example/" + type + "Test.java"), "test"));
        templates.keySet().stream().filter(Files::exists).findFirst().ifPresent(file -> {
            throw new InputException("", file + " already exists; name an empty folder with --out");
        });
        String home = Path.of(System.getProperty("viscid.home", ""))
                .toAbsolutePath()
                .toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;");
        templates.forEach((file, template) -> ResultFolder.open(file.resolveSibling(""))
                .write(
                        file.getFileName().toString(),
                        writer -> writer.write(Templates.read(template)
                                .replace("@ID@", name)
                                .replace("@CLASS@", type)
                                .replace("@VERSION@", Viscid.version())
                                .replace("@HOME@", home))));
        console.print("Wrote " + project + ". In that folder:\n  mvn package\n  viscid plugin check target/" + name
                + ".jar\nThen put use = \"" + name + "\" under [" + kind.table()
                + "] in a case, and run it with --plugins " + project.resolve("target"));
        return DONE;
    }
}
