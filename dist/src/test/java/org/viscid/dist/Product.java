package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.viscid.app.Main;
import org.viscid.engine.Viscid;

/** The built product, with its real plugin jars, driven through the command line. */
public final class Product {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path HOME = ROOT.resolve("dist/target/viscid");
    public static final Path CASES = ROOT.resolve("dist/src/test/resources/cases");
    public static final Path EXAMPLE = ROOT.resolve("examples/burgers.toml");

    /** The exit status and both streams of a command. */
    public record Output(int status, String out, String err) {}

    /** One row of values.csv. */
    public record Value(double t, double x, double y, String field, double value) {}

    private static Viscid library;

    private Product() {}

    public static synchronized Viscid library() {
        if (library == null) {
            library = Viscid.open(HOME.resolve("plugins"));
        }
        return library;
    }

    /** Runs a command in this process. No test waits for the times of a comparison to settle, unless it says so. */
    public static Output viscid(Object... arguments) {
        System.setProperty("viscid.home", HOME.toString());
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        List<String> words =
                new ArrayList<>(Stream.of(arguments).map(String::valueOf).toList());
        words.addAll(
                words.indexOf("compare") == 0 && !words.contains("--warm-up") ? List.of("--warm-up", "0") : List.of());
        int status = Main.execute(words.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
        return new Output(status, out.toString(), err.toString());
    }

    /** The command that runs an installation in a JVM of its own. */
    public static List<String> command(Path home, List<String> jvmOptions, Object... arguments) {
        List<Object> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-Dviscid.home=" + home));
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", home.resolve("lib") + File.separator + "*", Main.class.getName()));
        command.addAll(List.of(arguments));
        return command.stream().map(String::valueOf).toList();
    }

    public static Output installed(Path home, List<String> jvmOptions, Object... arguments)
            throws IOException, InterruptedException {
        return process(home, command(home, jvmOptions, arguments).toArray());
    }

    public static Output process(Path directory, Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("viscid", ".out");
        Path err = Files.createTempFile("viscid", ".err");
        try {
            int status = new ProcessBuilder(
                            Stream.of(command).map(String::valueOf).toList())
                    .directory(directory.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start()
                    .waitFor();
            return new Output(status, Files.readString(out), Files.readString(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Runs the installed launcher in a folder, with further variables such as "JAVA_OPTS=-Xmx1g". */
    public static Output launch(Path directory, List<String> variables, Object... arguments)
            throws IOException, InterruptedException {
        return process(
                directory,
                Stream.of(List.of("env"), variables, List.of("sh", HOME.resolve("bin/viscid")), List.of(arguments))
                        .flatMap(List::stream)
                        .toArray());
    }

    public static JsonObject summary(Path results) throws IOException {
        return JsonParser.parseString(Files.readString(results.resolve("summary.json")))
                .getAsJsonObject();
    }

    public static List<Value> values(Path results) throws IOException {
        List<String> lines = Files.readAllLines(results.resolve("values.csv"));
        assertThat(lines.get(0)).isEqualTo("t,x,y,field,value");
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Value(
                        Double.parseDouble(cells[0]),
                        Double.parseDouble(cells[1]),
                        cells[2].isEmpty() ? Double.NaN : Double.parseDouble(cells[2]),
                        cells[3],
                        Double.parseDouble(cells[4])))
                .toList();
    }

    /** The rows of a CSV file, by column name. */
    public static List<Map<String, String>> rows(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    /** The files below a folder, without build output and version control. */
    public static List<Path> sources(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = new ArrayList<>();
            for (Path entry : entries.sorted().toList()) {
                if (!Set.of("target", "results", ".git")
                        .contains(entry.getFileName().toString())) {
                    files.addAll(Files.isDirectory(entry) ? sources(entry) : List.of(entry));
                }
            }
            return files;
        }
    }

    public static Path copy(Path from, Path to) throws IOException {
        for (Path file : sources(from)) {
            Path target = to.resolve(from.relativize(file));
            Files.createDirectories(target.getParent());
            Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES);
        }
        return to;
    }
}
