package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viscid.dist.Product.EXAMPLE;
import static org.viscid.dist.Product.ROOT;
import static org.viscid.dist.Product.viscid;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.viscid.dist.Product.Output;

/** Each kind of report, in a real browser and through pdflatex. */
class ReportsIT {
    private static final String NAME = "=ε </script><b>&50% $x_1^2$ #{\\end} [Uçar] 网格";

    @TempDir
    private static Path folder;

    private static ChromeDriver browser;

    @BeforeAll
    static void makeReports() throws IOException {
        Path named = Files.writeString(
                folder.resolve("named.toml"),
                Files.readString(EXAMPLE) + "\n[[method]]\nname = '" + NAME
                        + "'\n[[method]]\nname = 'coarse'\nmesh.cells = 32\n");
        Path uniform = ROOT.resolve("examples/uniform.toml");
        Map<String, List<Object>> commands = Map.of(
                "run", List.of("run", EXAMPLE),
                "plane", List.of("run", ROOT.resolve("examples/cylinder.toml"), "--set", "output.times=[0.1, 0.2]"),
                "converge", List.of("converge", EXAMPLE, "--levels", 3, "--set", "mesh.cells=64"),
                "uniform", List.of("converge", uniform, "--levels", 2),
                "compare", List.of("compare", named, "--levels", 2, "--repeat", 1),
                "sweep", List.of("sweep", uniform),
                "reproduce", List.of("reproduce", "hybrid-fd", "modal-dg"));
        commands.forEach((kind, command) -> assertThat(viscid(
                                Stream.concat(command.stream(), Stream.of("--out", folder.resolve(kind)))
                                        .toArray())
                        .status())
                .as(kind)
                .isZero());
    }

    private static ChromeDriver open(String kind) {
        if (browser == null) {
            LoggingPreferences logs = new LoggingPreferences();
            logs.enable(LogType.BROWSER, Level.ALL);
            logs.enable(LogType.PERFORMANCE, Level.ALL);
            ChromeOptions options = new ChromeOptions()
                    .setBinary(Tools.find("chromium").toFile())
                    .addArguments(
                            "--headless",
                            "--disable-gpu",
                            "--disable-quic",
                            "--no-first-run",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--disable-dev-shm-usage",
                            "--window-size=1280,1000")
                    .addArguments(System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of())
                    .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
            options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
            browser = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(Tools.find("chromedriver").toFile())
                            .build(),
                    options);
            browser.get("about:blank");
        }
        browser.manage().logs().get(LogType.PERFORMANCE);
        browser.get(folder.resolve(kind).resolve("report.html").toUri().toString());
        return browser;
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    /** What a figure draws in colour: its curves and marks, or its picture. */
    private static List<String> drawn(WebElement figure) {
        return figure
                .findElements(By.cssSelector(
                        "svg image, svg path[stroke='#0072B2'], svg path[fill='#0072B2'], svg path[stroke='#D55E00']"))
                .stream()
                .limit(3)
                .map(shape -> shape.getDomAttribute("d") + shape.getDomAttribute("href"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "run, 4, 2",
        "plane, 3, 2",
        "converge, 1, 0",
        "uniform, 1, 0",
        "compare, 4, 2",
        "sweep, 4, 0",
        "reproduce, 2, 0"
    })
    void everyFigureIsDrawnOfflineAndItsSliderMovesIt(String kind, int figures, int sliders) {
        ChromeDriver page = open(kind);
        assertThat(page.findElements(By.tagName("figure")))
                .hasSize(figures)
                .allSatisfy(figure -> assertThat(drawn(figure)).isNotEmpty());
        assertThat(page.findElements(By.cssSelector("figure:has(input:not([hidden]))")))
                .hasSize(sliders)
                .allSatisfy(figure -> {
                    List<String> before = drawn(figure);
                    String time = figure.findElement(By.tagName("output")).getText();
                    figure.findElement(By.tagName("input")).sendKeys(Keys.HOME);
                    assertThat(drawn(figure)).isNotEmpty().isNotEqualTo(before);
                    assertThat(figure.findElement(By.tagName("output")).getText())
                            .startsWith("t = ")
                            .isNotEqualTo(time);
                });
        assertThat(page.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(page.manage().logs().get(LogType.PERFORMANCE).getAll())
                .map(LogEntry::getMessage)
                .filteredOn(message -> message.contains("\"Network.requestWillBeSent\""))
                .map(message -> JsonParser.parseString(message)
                        .getAsJsonObject()
                        .getAsJsonObject("message")
                        .getAsJsonObject("params")
                        .getAsJsonObject("request")
                        .get("url")
                        .getAsString())
                .filteredOn(url -> !url.startsWith("data:"))
                .containsExactly(page.getCurrentUrl());
    }

    @Test
    void aNameStaysTextEverywhereAndAFigureDownloadsAsSvg() throws Exception {
        assertThat(Product.rows(folder.resolve("compare/results.csv")).get(0)).containsEntry("method", "'" + NAME);
        ChromeDriver page = open("compare");
        assertThat(page.findElement(By.tagName("td")).getText()).isEqualTo(NAME);
        assertThat(page.findElements(By.tagName("b"))).isEmpty();
        page.findElement(By.tagName("button")).click();
        Path svg = folder.resolve("Work-and-precision-at-t-1.svg");
        for (int i = 0; i < 300 && !Files.exists(svg); i++) {
            Thread.sleep(100);
        }
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(svg.toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(NAME, "seconds", "L∞ error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "plane", "converge", "uniform", "compare", "sweep", "reproduce"})
    void theTexFilesCompile(String kind) throws IOException, InterruptedException {
        for (String name : List.of("tables", "figures")) {
            Output output = Product.process(
                    folder.resolve(kind),
                    Tools.find("pdflatex"),
                    "-interaction=nonstopmode",
                    "-halt-on-error",
                    name + ".tex");
            assertThat(output.status()).as(output.out()).isZero();
            assertThat(output.out()).doesNotContain("Float too large");
        }
    }

    @Test
    void theBibliographyIsReadByBibtex() throws IOException, InterruptedException {
        Path results = folder.resolve("reproduce");
        Files.writeString(results.resolve("all.aux"), "\\citation{*}\n\\bibstyle{unsrt}\n\\bibdata{references}\n");
        assertThat(Product.process(results, Tools.find("bibtex"), "all").status())
                .isZero();
        assertThat(results.resolve("all.bbl")).content().contains("Kadalbajoo");
    }
}
