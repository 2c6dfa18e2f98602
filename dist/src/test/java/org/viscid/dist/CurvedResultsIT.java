package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viscid.dist.Product.Output;

/** The files and figures of a run follow a curved boundary. */
class CurvedResultsIT {
    /** Four quadratic triangles in the unit disc. A straight side would pass within 0.71 of the centre. */
    private static final String DISC = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            13
            1 0 0 0
            2 1 0 0
            3 0 1 0
            4 -1 0 0
            5 0 -1 0
            6 0.5 0 0
            7 0 0.5 0
            8 -0.5 0 0
            9 0 -0.5 0
            10 R R 0
            11 -R R 0
            12 -R -R 0
            13 R -R 0
            $EndNodes
            $Elements
            4
            1 9 2 1 1 1 2 3 6 10 7
            2 9 2 1 1 1 3 4 7 11 8
            3 9 2 1 1 1 4 5 8 12 9
            4 9 2 1 1 1 5 2 9 13 6
            $EndElements
            """.replace("R", Double.toString(Math.sqrt(0.5)));

    @TempDir
    private Path folder;

    @BeforeEach
    void solve() throws IOException {
        Files.writeString(folder.resolve("disc.msh"), DISC);
        Path file = Files.writeString(folder.resolve("case.toml"), """
                problem.steady = true
                field.u = { diffusion = 1, exact = "x - 2*y" }
                mesh = { use = "gmsh", file = "disc.msh" }
                space = { use = "spectral-element", degree = 4 }
                """);
        Output output = Product.viscid("run", file, "--out", folder);
        assertThat(output.status()).as(output.err()).isZero();
    }

    /** Its probe has the weights 0.23 and 0.31, and so lies at a radius of 0.39 in a straight cell of this mesh. */
    @Test
    void vtkFindsTheSolutionInCurvedCells() throws IOException, InterruptedException {
        Output probed = Product.process(
                folder,
                Tools.python("meshio, vtkmodules"),
                Product.ROOT.resolve("dist/src/test/python/probe_vtu.py"),
                "solution.pvd",
                "u");
        assertThat(probed.out()
                        .lines()
                        .map(line -> Stream.of(line.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
                .as(probed.err())
                .hasSize(4)
                .allSatisfy(row -> assertThat(row[3]).isCloseTo(row[1] - 2 * row[2], within(1e-6)))
                .allSatisfy(row -> assertThat(Math.hypot(row[1], row[2])).isGreaterThan(0.45));
    }

    @Test
    void theMeshPictureRunsRoundTheCircleAndTheMapFillsIt() throws IOException {
        List<JsonObject> slides = Pattern.compile("<script type=\"application/json\">(.*?)</script>")
                .matcher(Files.readString(folder.resolve("report.html")))
                .results()
                .map(match -> JsonParser.parseString(match.group(1))
                        .getAsJsonObject()
                        .getAsJsonArray("slides")
                        .get(0)
                        .getAsJsonObject())
                .toList();
        double length = 0;
        for (JsonElement edge : slides.get(slides.size() - 1).getAsJsonArray("edges")) {
            double[] ends = edge.getAsJsonArray().asList().stream()
                    .mapToDouble(JsonElement::getAsDouble)
                    .toArray();
            length += Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
        }
        assertThat(length).isCloseTo(4 + 2 * Math.PI, withinPercentage(1));
        byte[] pixels = Base64.getDecoder().decode(slides.get(0).get("levels").getAsString());
        // The values lie at the corners of so many squares.
        int squares = (slides.get(0).get("columns").getAsInt() - 1)
                * (slides.get(0).get("rows").getAsInt() - 1);
        assertThat(IntStream.range(0, pixels.length).filter(i -> pixels[i] != 0).count() / (double) squares)
                .isCloseTo(Math.PI / 4, withinPercentage(2));
    }
}
