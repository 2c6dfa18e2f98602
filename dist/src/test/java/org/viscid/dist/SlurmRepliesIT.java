package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.dist.Product.Output;

/** Replies that the test cluster does not give, from scripts that stand in for Slurm's commands. */
@DisabledOnOs(OS.WINDOWS)
class SlurmRepliesIT {
    /** Runs every task at once, and so before the job is looked for in the queue. */
    private static final String RUN_TASKS = """
            last=$(echo "$*" | sed 's/.*--array=0-\\([0-9]*\\).*/\\1/')
            for task in $(seq 0 "$last"); do SLURM_ARRAY_TASK_ID=$task sh task.sh; done >../tasks.log 2>&1
            """;

    @TempDir
    private Path folder;

    private final List<String> variables = new ArrayList<>();

    @BeforeEach
    void installStandIns() throws IOException {
        Files.writeString(folder.resolve("case.toml"), """
                problem = { domain = [0, 1], end = 1 }
                parameters = { k = 1, a = 1 }
                field.u = { source = "-k*u", exact = "a*exp(-k*t)" }
                mesh = { use = "uniform", cells = 2 }
                space.use = "hybrid-fd"
                time = { use = "backward-euler", dt = 0.25 }
                output.points = [0.5]
                sweep.parameters.k = [1, 2, 3, 4]
                """);
        variables.add("PATH=" + folder + File.pathSeparator + System.getenv("PATH"));
        standIn("scontrol", "echo 'MaxArraySize = 1'");
        standIn("sbatch", RUN_TASKS + "echo 4242");
        standIn("squeue", "");
    }

    private void standIn(String command, String script) throws IOException {
        Path file = folder.resolve(command);
        Files.writeString(file, "#!/bin/sh\necho \"$*\" >>\"$0.calls\"\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private List<String> calls(String command) throws IOException {
        return Files.readAllLines(folder.resolve(command + ".calls"));
    }

    private Output sweep(String flags) throws IOException, InterruptedException {
        return Product.launch(folder, variables, (Object[]) ("sweep case.toml --out out " + flags).split(" "));
    }

    private void assertAllOk(Output output) {
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out()).contains("4 runs: 4 ok");
    }

    @Test
    void aLoginNodeWithASmallHeapSubmitsAndCollectsLargeRuns() throws IOException, InterruptedException {
        variables.add("JAVA_OPTS=-Xmx32m");
        assertAllOk(sweep("--on slurm --mem 1G --set mesh.cells=600000 --set time.dt=1"));
        assertThat(Product.rows(folder.resolve("out/values.csv")))
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("value")))
                        .isCloseTo(1 / (2 + Double.parseDouble(row.get("run"))), within(1e-12)));
    }

    @ParameterizedTest
    @CsvSource({
        "--mem 1000, '', '', 700",
        "--sbatch=--mem=2G, '', '', 1434",
        "--mem 1000, -Xmx900m, '', 900",
        "--throttle 1, -Xmx300m, SLURM_MEM_PER_NODE=1000, 300",
        "--throttle 1, '', SLURM_MEM_PER_CPU=500 SLURM_CPUS_ON_NODE=2, 700"
    })
    @Tag("long")
    void aTaskTakesItsHeapFromTheRequestOrJavaOptsOrWhatSlurmGrants(
            String flags, String options, String granted, long heap) throws IOException, InterruptedException {
        variables.add("JAVA_OPTS=-XX:+PrintCommandLineFlags " + options);
        standIn("sbatch", "export A=1 " + granted + "\n" + RUN_TASKS + "echo 4242");
        assertAllOk(sweep("--on slurm " + flags));
        String bytes =
                Files.readString(folder.resolve("out/tasks.log")).replaceFirst("(?s).*MaxHeapSize=(\\d+).*", "$1");
        assertThat(Long.parseLong(bytes) >> 20).isCloseTo(heap, within(2L));
    }

    @ParameterizedTest
    @CsvSource({
        "4242;far, A=1",
        "4242, SQUEUE_PARTITION=other",
        "4242, SQUEUE_STATES=RUNNING",
        "4242, SLURM_CLUSTERS=far"
    })
    @Tag("long")
    void aQueuedJobIsFoundOnItsClusterWhateverTheFilters(String job, String variable)
            throws IOException, InterruptedException {
        standIn("sbatch", "echo '" + job + "'");
        standIn("squeue", """
                case "$* ${SLURM_CLUSTERS:+=$SLURM_CLUSTERS}" in *=far*) job='4242;far' ;; *) job=4242 ;; esac
                if [ "$job" = '%s' ] && [ -z "$SQUEUE_PARTITION$SQUEUE_STATES" ]; then echo 4242_0; fi
                """.formatted(job));
        sweep("--on slurm --detach");
        variables.add(variable);
        assertThat(sweep("--on slurm --resume --detach").err()).contains("job 4242 is still working");
        assertThat(calls("sbatch")).hasSize(1);
    }

    @Test
    void theArrayKeepsToTheLimitsOfTheClusterAndTheUser() throws IOException, InterruptedException {
        standIn("scontrol", "echo 'MaxArraySize = 1001'; echo 'SchedulerParameters = bf_continue,max_array_tasks=3'");
        standIn("sbatch", """
                case "$*" in *--array=0-0*) ;; *) echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit'; exit 1 ;; esac
                """ + RUN_TASKS + "echo 4242");
        assertAllOk(sweep("--on slurm"));
        assertThat(calls("sbatch").get(0)).contains("--array=0-2");

        standIn("sbatch", "echo 'sbatch: error: a policy of this site'; exit 1");
        assertThat(sweep("--on slurm --set parameters.a=2").err()).contains("a policy of this site", "--tasks");
        assertThat(Product.summary(folder.resolve("out")).get("status").getAsString())
                .isEqualTo("ok");
        assertAllOk(sweep("--collect"));
    }

    @Test
    void theWaitOutlastsASilentController() throws IOException, InterruptedException {
        standIn(
                "squeue",
                "[ $(wc -l <\"$0.calls\") -gt 7 ] || { echo 'slurm_load_jobs error: Socket timed out'; exit 1; }");
        assertAllOk(sweep("--on slurm"));
        assertThat(calls("squeue")).hasSize(8);
    }

    @Test
    @Tag("long")
    void resultsThatAppearLateAreNotLost() throws IOException, InterruptedException {
        standIn("sbatch", RUN_TASKS + """
                mkdir ../late && mv ../runs/*.json ../late
                (sleep 2; mv ../late/* ../runs) >/dev/null 2>&1 &
                echo 4242
                """);
        assertAllOk(sweep("--on slurm"));
    }

    @Test
    void collectingWithOtherFlagsIsRefusedAndChangesNothing() throws IOException, InterruptedException {
        assertAllOk(sweep("--on slurm --set parameters.a=2 --set problem.start=0"));
        String results = Files.readString(folder.resolve("out/results.csv"));
        Output output = sweep("--collect");
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains("--set=parameters.a=2");
        assertThat(folder.resolve("out/results.csv")).hasContent(results);
        assertAllOk(sweep("--collect --set problem.start=0 --set parameters.a=2"));
    }
}
