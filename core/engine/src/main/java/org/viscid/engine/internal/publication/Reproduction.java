package org.viscid.engine.internal.publication;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.SolveFailure;
import org.viscid.api.publication.Agreement;
import org.viscid.api.publication.Publication;
import org.viscid.api.solution.Solution;
import org.viscid.engine.PublishedRow;
import org.viscid.engine.Reproduced;
import org.viscid.engine.Reproduced.Verdict;
import org.viscid.numerics.sparse.Workers;

/** Recomputes rows of a publication on all cores. */
public final class Reproduction {
    private record Entry(PublishedRow row, double computed, Verdict verdict, String reason, List<Case> cases)
            implements Reproduced {}

    private final Publication publication;
    private final Function<Case, Solution> engine;
    private final Map<Case, CompletableFuture<Solution>> solutions = new ConcurrentHashMap<>();

    public Reproduction(Publication publication, Function<Case, Solution> engine) {
        this.publication = publication;
        this.engine = engine;
    }

    /** The results, in the order of the rows. */
    public List<Reproduced> of(List<PublishedRow> rows, DoubleConsumer progress) {
        // Rows that share a run stay on one thread, so that no core idles waiting for another's solution.
        List<List<Integer>> groups = List.copyOf(IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(rows.get(i).cell("problem"), rows.get(i).cell("settings")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        Reproduced[] results = new Reproduced[rows.size()];
        Workers.withOwnThreads(Runtime.getRuntime().availableProcessors())
                .runUntilFailure(
                        groups.size(),
                        group -> groups.get(group).forEach(i -> results[i] = reproduce(rows.get(i))),
                        progress);
        return List.of(results);
    }

    private Solution solve(Case given) {
        CompletableFuture<Solution> mine = new CompletableFuture<>();
        CompletableFuture<Solution> earlier = solutions.putIfAbsent(given, mine);
        return (earlier != null ? earlier : mine.completeAsync(() -> engine.apply(given), Runnable::run)).join();
    }

    private Reproduced reproduce(PublishedRow row) {
        List<Case> cases = new CopyOnWriteArrayList<>();
        Optional<String> omission = publication.omission(row.quantity().table());
        if (omission.isPresent()) {
            return new Entry(row, Double.NaN, Verdict.OMITTED, omission.get(), cases);
        }
        try {
            double computed = publication.compute(row.quantity(), given -> {
                cases.add(given);
                return solve(given);
            });
            return Double.isFinite(computed)
                    ? new Entry(row, computed, judge(row, computed), "", cases)
                    : new Entry(row, Double.NaN, Verdict.FAILED, "the result is " + computed, cases);
        } catch (RuntimeException e) {
            Throwable cause = e instanceof CompletionException ? Objects.requireNonNullElse(e.getCause(), e) : e;
            boolean explained = cause instanceof InputException || cause instanceof SolveFailure;
            return new Entry(
                    row,
                    Double.NaN,
                    Verdict.FAILED,
                    explained ? String.valueOf(cause.getMessage()) : cause.toString(),
                    cases);
        }
    }

    private Verdict judge(PublishedRow row, double computed) {
        if (row.cell("printed").isEmpty()) {
            return Verdict.REFERENCE;
        }
        BigDecimal printed = new BigDecimal(row.cell("printed"));
        double gap = Math.abs(computed - printed.doubleValue()) - printed.ulp().doubleValue();
        double size = Math.abs(printed.doubleValue());
        Agreement agreement = publication.agreement(row.quantity());
        if (gap <= agreement.match() * size) {
            return Verdict.MATCH;
        }
        if (row.cell("verdict").equals("erratum")) {
            return Verdict.ERRATUM;
        }
        return gap <= agreement.close() * size ? Verdict.CLOSE : Verdict.DIFFERS;
    }
}
