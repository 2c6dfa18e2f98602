package org.viscid.testkit;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.viscid.api.Component;
import org.viscid.testkit.internal.Conformance;
import org.viscid.testkit.internal.Finding;

/**
 * The checks of {@code viscid plugin check} as JUnit tests. Extend it once for each component, and again for each
 * choice of options that changes what the component does. The checks that apply follow from its extension point.
 */
public abstract class PluginContract {
    protected PluginContract() {}

    protected abstract Component subject();

    /** Options as a case would give them. The checks set {@code cells} and {@code dt} themselves. */
    protected Map<String, ?> options() {
        return Map.of();
    }

    @TestFactory
    final Stream<DynamicTest> conformance() {
        return Conformance.of(subject(), options()).stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> {
                    Finding finding = check.run();
                    Assumptions.assumeTrue(finding.verdict() != Finding.Verdict.SKIPPED, finding.text());
                    if (finding.verdict() == Finding.Verdict.FAILED) {
                        throw new AssertionError(check.name() + ": " + finding.text());
                    }
                }));
    }
}
