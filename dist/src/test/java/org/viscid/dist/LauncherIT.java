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
        Path clone = Product.copy(Product.ROOT, folder.resolve("a clone"));
        Output first = Product.process(clone, "./viscid", "run", "examples/burgers.toml");
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.err()).isEqualTo("Building Viscid ...\n");
        assertThat(first.out()).startsWith("problem").contains("linf error");

        Path link = Files.createSymbolicLink(folder.resolve("link"), clone.resolve("viscid"));
        assertThat(Product.process(folder, link, "init"))
                .extracting(Output::status, Output::err)
                .containsExactly(0, "");

        Files.writeString(clone.resolve("app/src/main/resources/org/viscid/app/command/starter.toml"), "# changed");
        assertThat(Product.process(folder, link, "init", "second.toml").err()).contains("Building");
        assertThat(folder.resolve("second.toml")).hasContent("# changed");
    }
}
