package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.viscid.dist.Product.Output;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @Test
    void buildsOnFirstUseAndAfterAChangeAndOtherwiseOnlyRuns(@TempDir Path folder)
            throws IOException, InterruptedException {
        // The working tree, committed or not, becomes the origin.
        Path origin = Product.copy(Product.ROOT, folder.resolve("origin"));
        Path git = Tools.find("git");
        Product.process(origin, git, "init");
        Product.process(origin, git, "add", ".");
        Product.process(origin, git, "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-m", "all");
        Product.process(folder, git, "clone", origin.toUri(), "a clone");
        Path clone = folder.resolve("a clone");
        String command = Files.readAllLines(clone.resolve("README.md")).stream()
                .filter(line -> line.startsWith("./viscid"))
                .findFirst()
                .orElseThrow();
        Output first = Product.process(clone, "sh", "-c", command);
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.err()).startsWith("Building Viscid ...\n");
        assertThat(clone.resolve("results/compare/report.html")).exists();

        Path link = Files.createSymbolicLink(folder.resolve("link"), clone.resolve("viscid"));
        assertThat(Product.process(folder, link, "init"))
                .extracting(Output::status, Output::err)
                .containsExactly(0, "");

        Files.writeString(
                clone.resolve("app/src/main/resources/org/viscid/app/command/case.toml.template"), "# changed");
        assertThat(Product.process(folder, link, "init", "second.toml").err()).contains("Building");
        assertThat(folder.resolve("second.toml")).hasContent("# changed");
    }
}
