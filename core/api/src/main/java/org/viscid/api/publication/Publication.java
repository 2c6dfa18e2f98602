package org.viscid.api.publication;

import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.viscid.api.Component;

/**
 * The numbers that a paper prints, and how to recompute each. Its id is that of the paper's scheme.
 *
 * <p>The numbers are a CSV file with the columns {@code table, problem, settings, quantity, field, x, y, t, printed,
 * independent, verdict, rel_tol, note}. Only the first eight reach {@link #compute}, so no expected value can feed a
 * result. A column other than {@code printed} may be left out, and is then empty.
 *
 * <p>The setting {@code fitted} names settings that were chosen to fit the row's printed number. Such rows are counted
 * apart.
 */
public interface Publication extends Component {
    /** The CSV file, in UTF-8; by default the resource {@code <id>.csv} beside this class. */
    default InputStream data() {
        String name = info().id() + ".csv";
        return Objects.requireNonNull(getClass().getResourceAsStream(name), "the jar has no resource " + name);
    }

    /** Computes one number. It is called from several threads at once. */
    double compute(Quantity quantity, Laboratory laboratory);

    /** How near a computed value must be to the printed one. */
    default Agreement agreement(Quantity quantity) {
        return new Agreement(0, 0.1);
    }

    /** Why a table is not recomputed, if it is not. */
    default Optional<String> omission(String table) {
        return Optional.empty();
    }

    /** Why the {@link #agreement} is what it is, as a sentence. */
    default String reasonForAgreement(Quantity quantity) {
        return "";
    }

    /** How the paper lays a table out. By default places run down it, and what is measured across. */
    default TableLayout layout(String table) {
        return new TableLayout(List.of("x", "t"), List.of("field", "quantity"));
    }
}
