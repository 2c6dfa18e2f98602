package org.viscid.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viscid.app.sweep.Slurm;
import picocli.CommandLine.Option;

/** The flags that only {@code --on slurm} uses. */
final class SlurmOptions {
    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm: the partition.")
    private @Nullable String partition;

    @Option(
            names = {"--time", "--time-limit"},
            paramLabel = "LIMIT",
            description = "Slurm: the time limit of a task, as in 30:00.")
    private @Nullable String time;

    @Option(
            names = {"--mem", "--memory"},
            paramLabel = "SIZE",
            description = "Slurm: the memory of a task, as in 2G.")
    private @Nullable String memory;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Slurm: any other option, as in --sbatch=--account=lab; repeatable.")
    private List<String> further = new ArrayList<>();

    @Option(names = "--throttle", paramLabel = "N", description = "Slurm: the most tasks that run at once.")
    private int throttle;

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description = "Slurm: the most tasks; default one for each run, up to the array limit.")
    private int tasks = Integer.MAX_VALUE;

    @Option(names = "--detach", description = "Slurm: return after submitting; fetch the results later with --collect.")
    private boolean detach;

    boolean isAnyGiven() {
        return !requests().isEmpty() || throttle != 0 || tasks != Integer.MAX_VALUE || detach;
    }

    boolean detach() {
        return detach;
    }

    private List<String> requests() {
        List<String> requests = new ArrayList<>();
        Optional.ofNullable(partition).ifPresent(value -> requests.add("--partition=" + value));
        Optional.ofNullable(time).ifPresent(value -> requests.add("--time=" + value));
        Optional.ofNullable(memory).ifPresent(value -> requests.add("--mem=" + value));
        requests.addAll(further);
        return requests;
    }

    void validate() {
        CaseCommand.requireAtLeast(1, tasks, "--tasks");
        CaseCommand.requireAtLeast(0, throttle, "--throttle");
    }

    /** Submits tasks that run this installation of Viscid with these arguments. */
    String submit(Slurm slurm, List<Integer> runs, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:MaxRAMPercentage=70",
                "-cp",
                System.getProperty("java.class.path")));
        Optional.ofNullable(System.getProperty("viscid.home"))
                .ifPresent(home ->
                        command.addAll(List.of("@" + Path.of(home, "bin", "jvm.options"), "-Dviscid.home=" + home)));
        command.add("org.viscid.app.Main");
        command.addAll(arguments);
        return slurm.submit(runs, command, requests(), tasks, throttle);
    }
}
