package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viscid.api.Info;
import org.viscid.api.publication.Laboratory;
import org.viscid.api.publication.Publication;
import org.viscid.api.publication.Quantity;
import org.viscid.dist.Product.Output;
import org.viscid.engine.PublishedRow;
import org.viscid.engine.Reproduced;

class ReproduceIT {
    /** The tables of hdg take longer than all others together, and are held by that plugin's own test. */
    @Test
    void everyNumberOfThePapersOnALineAgreesWithTheIndependentOne(@TempDir Path folder) throws IOException {
        Output output = Product.viscid("reproduce", "hybrid-fd", "modal-dg", "ldg", "trig-spline", "--out", folder);
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out()).contains("erratum", "hybrid-fd, fitted");
        assertThat(folder.resolve("table-modal-dg-table-2.tex"))
                .content()
                .contains("exponent misprinted", "N = 64", "and 1\\%", "space.quadrature = 8");
        List<Map<String, String>> rows = Product.rows(folder.resolve("reproduce.csv"));
        assertThat(rows)
                .hasSize(1388)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("computed")))
                        .isCloseTo(
                                Double.parseDouble(row.get("independent")),
                                withinPercentage(100 * Double.parseDouble(row.get("rel_tol")))));
    }

    @Test
    void aStrangersTableIsJudgedFromItsComputedValues() {
        Publication paper = new Publication() {
            @Override
            public Info info() {
                return Info.of("mine", "A table of square roots");
            }

            @Override
            public double compute(Quantity quantity, Laboratory laboratory) {
                return Math.sqrt(quantity.number("a"));
            }
        };
        String table = String.join(",", PublishedRow.COLUMNS) + """

                1,p,a=2,root,,,,,1.415,1.4142136,differs,1e-7,
                1,p,a=2,root,,,,,1.430,1.4142136,match,1e-7,
                1,p,a=2,root,,,,,14.14,1.4142136,erratum,1e-7,
                1,p,a=2,root,,,,,14.14,14.14,match,1e-7,
                1,p,a=-2,root,,,,,1,1,match,1e-7,
                """;
        List<Reproduced> rows = Product.library()
                .reproduce(
                        paper,
                        PublishedRow.read(new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8))),
                        done -> {});
        assertThat(rows)
                .map(row -> row.verdict().name())
                .containsExactly("MATCH", "CLOSE", "ERRATUM", "DIFFERS", "FAILED");
        assertThat(rows).map(Reproduced::isWrong).containsExactly(false, false, false, true, true);
    }
}
