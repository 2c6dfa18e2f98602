package org.viscid.api.publication;

import java.util.List;
import java.util.Optional;

/** What one number in a paper stands for. The host implements it; asking for what the row lacks is an error. */
public interface Quantity {
    String table();

    /** The paper's name for the problem. */
    String problem();

    /** What is measured, such as {@code value} or {@code linf}. */
    String name();

    /** Empty if it concerns no one field. */
    String field();

    double x();

    double y();

    double t();

    /** The times of all rows with the same problem and settings, in order: the output times of one run for them all. */
    List<Double> times();

    /** One of the settings, which are written {@code key=value;key=value}. */
    Optional<String> setting(String key);

    default String text(String key) {
        return setting(key).orElseThrow(() -> new IllegalArgumentException("the row has no setting '" + key + "'"));
    }

    default double number(String key) {
        return Double.parseDouble(text(key));
    }
}
