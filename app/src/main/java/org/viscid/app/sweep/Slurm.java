package org.viscid.app.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.app.result.ResultFolder;

/** A sweep as a Slurm job array. The tasks run Viscid from the same files, so the nodes must share the file system. */
public final class Slurm {
    private static final String BATCHES = "batches.txt";
    private static final String JOB = "job.txt";
    private static final int DEFAULT_ARRAY_LIMIT = 1001;
    private static final long LONGEST_PAUSE_MILLISECONDS = 10_000;
    private static final int TOLERATED_FAILURES = 5;

    private final ResultFolder folder;

    private record Reply(int status, String text) {}

    public Slurm(ResultFolder results) {
        folder = ResultFolder.open(results.path().resolve("slurm"));
    }

    /**
     * Submits runs, in as many tasks as the cluster and the limit allow, and returns the job's id.
     *
     * @param command what a task runs; its number is added as the last argument
     * @param requests options for sbatch
     * @param throttle the most tasks that run at once, or 0
     */
    public String submit(List<Integer> runs, List<String> command, List<String> requests, int mostTasks, int throttle) {
        int tasks = Math.min(runs.size(), Math.min(mostTasks, arrayLimit()));
        // Dealt out in turn, since neighbours in a sweep cost alike.
        folder.write(BATCHES, writer -> {
            for (int task = 0; task < tasks; task++) {
                writer.write(IntStream.iterate(task, i -> i < runs.size(), i -> i + tasks)
                        .mapToObj(i -> runs.get(i).toString())
                        .collect(Collectors.joining(" ", "", "\n")));
            }
        });
        folder.write("task.sh", writer -> writer.write(script(command)));
        List<String> sbatch = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=viscid",
                "--output=" + folder.path().toAbsolutePath().toString().replace("%", "%%") + "/task-%a.log",
                "--array=0-" + (tasks - 1) + (throttle > 0 ? "%" + throttle : "")));
        sbatch.addAll(requests);
        sbatch.add("task.sh");
        Reply reply = call(sbatch);
        Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(reply.text());
        if (reply.status() != 0 || !id.find()) {
            throw new InputException(
                    "", "Slurm did not accept the job: " + reply.text().strip());
        }
        folder.write(JOB, writer -> writer.write(id.group(1)));
        return id.group(1);
    }

    /** Every word is quoted, so no name or value can be taken for shell syntax. */
    static String script(List<String> command) {
        String directory = quoted(Path.of("").toAbsolutePath().toString());
        return "#!/bin/sh\ncd " + directory + " || exit 1\nexec "
                + command.stream().map(Slurm::quoted).collect(Collectors.joining(" \\\n  "))
                + " \"$SLURM_ARRAY_TASK_ID\"\n";
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private int arrayLimit() {
        Matcher limit = Pattern.compile("MaxArraySize\\s*=\\s*([1-9]\\d*)")
                .matcher(call(List.of("scontrol", "show", "config")).text());
        return limit.find() ? Integer.parseInt(limit.group(1)) : DEFAULT_ARRAY_LIMIT;
    }

    /** The runs that were dealt to a task. */
    public List<Integer> batch(int task) {
        String line = folder.read(BATCHES)
                .flatMap(text -> text.lines().skip(task).findFirst())
                .orElseThrow(
                        () -> new InputException("--task", "no task " + task + " was submitted from " + folder.path()));
        return Stream.of(line.split(" ", -1)).map(Integer::valueOf).toList();
    }

    /** The last job submitted from this folder, unless it has been seen to end. */
    public Optional<String> job() {
        return folder.read(JOB).map(String::strip);
    }

    /** The number of the job's tasks that are waiting or running; empty if Slurm does not answer. */
    public OptionalInt activeTasks(String job) {
        Reply reply = call(List.of("squeue", "--noheader", "--array", "--format=%i", "--jobs=" + job));
        if (reply.status() != 0) {
            return reply.text().contains("Invalid job id") ? OptionalInt.of(0) : OptionalInt.empty();
        }
        return OptionalInt.of((int) reply.text()
                .lines()
                .filter(line -> line.strip().startsWith(job + "_"))
                .count());
    }

    /** Waits until the last job has left the queue, however its tasks ended. */
    public void await(DoubleConsumer progress) {
        long tasks = folder.read(BATCHES).map(text -> text.lines().count()).orElse(1L);
        int failures = 0;
        for (long pause = 250; job().isPresent(); pause = Math.min(pause + pause / 4, LONGEST_PAUSE_MILLISECONDS)) {
            OptionalInt active = activeTasks(job().get());
            failures = active.isPresent() ? 0 : failures + 1;
            if (failures > TOLERATED_FAILURES) {
                throw new UncheckedIOException(
                        "squeue does not answer; the job goes on, so try --collect later", new IOException());
            }
            if (active.equals(OptionalInt.of(0))) {
                folder.remove(JOB);
            } else {
                active.ifPresent(count -> progress.accept(1 - (double) count / tasks));
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }

    private Reply call(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.path().toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(process.onExit().join().exitValue(), text);
        } catch (IOException e) {
            throw new InputException("", "cannot run '" + command.get(0) + "'; is Slurm installed on this machine?");
        }
    }
}
