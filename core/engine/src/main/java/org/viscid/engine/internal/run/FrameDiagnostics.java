package org.viscid.engine.internal.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.viscid.api.space.Diagnostics;
import org.viscid.api.time.StabilityFunction;

/** Collects what the plugins report at one output time. */
final class FrameDiagnostics implements Diagnostics {
    private final double step;

    private final Optional<StabilityFunction> stability;
    private final Map<String, String> warningsByTopic;
    private final Map<String, Double> figures = new LinkedHashMap<>();

    FrameDiagnostics(double step, Optional<StabilityFunction> stability, Map<String, String> warningsByTopic) {
        this.step = step;

        this.stability = stability;
        this.warningsByTopic = warningsByTopic;
    }

    Map<String, Double> figures() {
        return Collections.unmodifiableMap(figures);
    }

    @Override
    public double step() {
        return step;
    }

    @Override
    public Optional<StabilityFunction> stability() {
        return stability;
    }

    @Override
    public void record(String name, double value) {
        figures.put(name, value);
    }

    @Override
    public void warn(String topic, String message) {
        warningsByTopic.putIfAbsent(topic, message);
    }
}
