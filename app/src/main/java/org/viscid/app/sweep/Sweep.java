package org.viscid.app.sweep;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.app.result.Fingerprint;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.ValuesCsv;
import org.viscid.engine.Viscid;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;
import org.viscid.study.RunSummary;
import org.viscid.study.Study;
import org.viscid.study.StudyRun;
import org.viscid.study.Variant;

/** The runs of a study, each stored as it finishes, by this process or another. Thread-safe. */
public final class Sweep {
    private static final String LOST = "it left no result; its task was cancelled, or ran out of time or memory";
    private static final long PAUSE_MILLISECONDS = 500;

    /** The H1 norm would triple the cost of the errors, which in a small run exceeds that of the solve. */
    private static final Set<Norm> NORMS = EnumSet.complementOf(EnumSet.of(Norm.H1));

    private final Viscid viscid;
    private final Study study;
    private final ResultFolder folder;
    private final Fingerprint fingerprint;
    private final RunStore store;
    private final RunIndex index;

    public Sweep(Viscid viscid, Study study, ResultFolder folder) {
        this.viscid = viscid;
        this.study = study;
        this.folder = folder;
        fingerprint = new Fingerprint(viscid, study.folder());
        store = new RunStore(folder);
        index = new RunIndex(store);
    }

    /** Makes this the sweep that the folder's results are collected for. */
    public void begin(List<String> flags) {
        index.write(study, flags, run -> fingerprint.of(study.variant(run)));
    }

    public boolean hasIndex() {
        return index.exists();
    }

    /** Throws unless the folder's runs are those of this study. */
    public void requireBegun(List<String> flags, Map<String, MethodSummary> methods) {
        if (!index.exists()) {
            List<String> names = new UnindexedRuns(viscid, study, folder, store).names(methods);
            if (names.stream().noneMatch(store::has)) {
                throw new InputException(
                        "--collect",
                        "no run of this case is stored in " + folder.path()
                                + "; give the --out, --set and --method with which the sweep was started");
            }
            index.write(study, flags, names::get);
        }
        index.requireSame(study);
    }

    /** Whether a run is stored, and need not be made again. */
    public boolean isReusable(int run) {
        Variant variant = study.variant(run);
        return store.find(fingerprint.of(variant), variant)
                .filter(stored -> !stored.shortOfMemory())
                .isPresent();
    }

    /** Makes and stores a run. Returns false if the heap did not suffice. */
    public boolean run(int run) {
        Variant variant = study.variant(run);
        String name = fingerprint.of(variant);
        try {
            return solveAndStore(variant, name);
        } catch (OutOfMemoryError e) {
            store.put(name, StudyRun.outOfMemory(variant, 0));
            return false;
        }
    }

    private boolean solveAndStore(Variant variant, String name) {
        StudyRun attempt = StudyRun.of(study, variant, 0).withExactErrors(NORMS);
        store.put(name, attempt);
        return !attempt.shortOfMemory();
    }

    /** A network file system may show the files of other machines late. Waits while runs are missing and appear. */
    public void awaitFiles(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        for (long missing = missing(); missing > 0 && System.nanoTime() < deadline; ) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLISECONDS));
            // Writing to the folder makes the system forget which files it found absent.
            ResultFolder.open(store.folder().path());
            long before = missing;
            missing = missing();
            deadline = missing < before ? System.nanoTime() + patience.toNanos() : deadline;
        }
    }

    private long missing() {
        try (Stream<String> names = index.names()) {
            return names.filter(name -> !store.has(name)).count();
        }
    }

    /** The values of a run, for a report; none if it is lost or has very many. */
    public List<ValuesCsv.Row> values(int run) {
        try (Stream<String> names = index.names()) {
            return names.skip(run).findFirst().map(store::values).orElse(List.of());
        }
    }

    /** Writes the rows of quantities of every run that is stored. */
    public void collectQuantities(Writer out) throws IOException {
        try (Stream<String> lines = index.names()) {
            Iterator<String> names = lines.iterator();
            for (int run = 0; run < study.size() && names.hasNext(); run++) {
                for (String row : store.find(names.next(), study.variant(run))
                        .map(RunStore.Stored::quantities)
                        .orElse(List.of())) {
                    out.write(row + "," + run + "\n");
                }
            }
        }
    }

    /** Passes on every run in order, and writes its rows of values. One that is not in the store is lost. */
    public void collect(Consumer<RunSummary> trials, Writer values) throws IOException {
        try (Stream<String> lines = index.names()) {
            Iterator<String> names = lines.iterator();
            for (int run = 0; run < study.size(); run++) {
                Variant variant = study.variant(run);
                String name = names.hasNext() ? names.next() : "";
                Optional<RunSummary> stored = store.find(name, variant).map(RunStore.Stored::trial);
                trials.accept(stored.orElseGet(() -> RunSummary.without(variant, 0, RunSummary.Status.LOST, LOST)));
                if (stored.isPresent()) {
                    store.copyValues(name, "," + run, values);
                }
            }
        }
    }
}
