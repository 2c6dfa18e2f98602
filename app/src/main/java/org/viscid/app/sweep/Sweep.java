package org.viscid.app.sweep;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.viscid.app.result.Fingerprint;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.ValuesCsv;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.engine.internal.study.Attempt;
import org.viscid.engine.internal.study.Norm;
import org.viscid.engine.internal.study.Study;
import org.viscid.engine.internal.study.Trial;
import org.viscid.engine.internal.study.Variant;

/** The runs of a study, each stored as it finishes, by this process or another. Thread-safe. */
public final class Sweep {
    private static final String LOST = "it left no result; its task was cancelled, or ran out of time or memory";

    private final Study study;
    private final Fingerprint fingerprint;
    private final RunStore store;
    private final AtomicReferenceArray<String> fingerprints;

    private record Job(Variant variant, Optional<Simulation> simulation, String fingerprint) {}

    public Sweep(Viscid viscid, Study study, ResultFolder folder) {
        this.study = study;
        fingerprint = new Fingerprint(viscid, study.folder());
        store = new RunStore(folder);
        fingerprints = new AtomicReferenceArray<>(study.size());
    }

    private Job job(int index) {
        Variant variant = study.variant(index);
        Optional<Simulation> simulation;
        try {
            simulation = Optional.of(study.prepare(variant));
        } catch (RuntimeException reportedWhenRun) {
            simulation = Optional.empty();
        }
        String name = simulation.map(fingerprint::of).orElseGet(() -> fingerprint.ofRefused(variant.content()));
        fingerprints.set(index, name);
        return new Job(variant, simulation, name);
    }

    private String fingerprintOf(int index) {
        return fingerprints.get(index) != null
                ? fingerprints.get(index)
                : job(index).fingerprint();
    }

    /** Makes and stores a run, unless it may be reused and is there already. Returns whether it was made. */
    public boolean run(int index, boolean reuse) {
        Job job = job(index);
        if (reuse && store.find(job.fingerprint(), job.variant()).isPresent()) {
            return false;
        }
        Attempt attempt = job.simulation()
                .map(simulation -> Attempt.of(job.variant(), 0, simulation))
                .orElseGet(() -> Attempt.of(study, job.variant(), 0));
        StringWriter values = new StringWriter();
        try {
            if (attempt.result().isPresent()) {
                ValuesCsv.writeRows(
                        attempt.simulation().orElseThrow(), attempt.result().get(), values);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // The H1 norm would triple the cost of the errors, which in a small run exceeds that of the solve.
        store.put(
                job.fingerprint(),
                attempt.withExactErrors(EnumSet.complementOf(EnumSet.of(Norm.H1)))
                        .trial(),
                values.toString());
        return true;
    }

    public boolean isStored(int index) {
        return store.find(fingerprintOf(index), study.variant(index)).isPresent();
    }

    /** Passes on every run in order, with its rows of values. One that is not in the store is lost. */
    public void collect(Collector collector) throws IOException {
        for (int index = 0; index < study.size(); index++) {
            Variant variant = study.variant(index);
            RunStore.Stored stored = store.find(fingerprintOf(index), variant)
                    .orElseGet(() -> new RunStore.Stored(Trial.without(variant, 0, Trial.Status.LOST, LOST), ""));
            collector.accept(index, stored.trial(), stored.values());
        }
    }

    /** Receives the runs of a sweep. */
    public interface Collector {
        void accept(int index, Trial trial, String values) throws IOException;
    }
}
