package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viscid.dist.Product.EXAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viscid.dist.Product.Output;

/** Bundled schemes are ordinary jars, and the host has no other way to them. */
class PluginJarsIT {
    @TempDir
    private Path folder;

    @Test
    void aSchemeGoesAndComesWithItsJar() throws IOException, InterruptedException {
        Path home = Product.copy(Product.HOME, folder.resolve("an installation"));
        Path elsewhere = Files.createDirectory(folder.resolve("my plugins"));
        assertThat(Product.installed(home, List.of(), "run", EXAMPLE, "--out", "before")
                        .status())
                .isZero();

        Files.move(home.resolve("plugins/hybrid-fd.jar"), elsewhere.resolve("hybrid-fd.jar"));
        assertThat(Product.installed(home, List.of(), "list").out())
                .contains("shishkin")
                .doesNotContain("hybrid-fd");
        Output without = Product.installed(home, List.of(), "run", EXAMPLE);
        assertThat(without.status()).isEqualTo(2);
        assertThat(without.err()).contains("no discretization 'hybrid-fd' is installed");

        Output restored = Product.installed(home, List.of(), "run", EXAMPLE, "--out", "after", "--plugins", elsewhere);
        assertThat(restored.status()).isZero();
        assertThat(restored.err()).isEmpty();
        assertThat(home.resolve("after/values.csv")).hasSameTextualContentAs(home.resolve("before/values.csv"));
    }

    @Test
    void aBrokenOrRepeatedJarIsNamedAndTheRestStillWork() throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "not a jar");
        Files.copy(Product.HOME.resolve("plugins/theta.jar"), folder.resolve("again.jar"));
        Output output = Product.viscid("check", EXAMPLE, "--plugins", folder);
        assertThat(output.status()).isZero();
        assertThat(output.err()).contains("broken.jar: not loaded", "again.jar: not loaded");
    }
}
