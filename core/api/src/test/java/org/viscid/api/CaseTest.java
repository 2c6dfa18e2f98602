package org.viscid.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CaseTest {
    @Test
    void aChangeLeavesTheOriginalAlone() {
        Map<String, Object> table = new HashMap<>(Map.of("use", "a", "cells", 4));
        Case first = Case.empty().with("mesh", table);
        table.put("cells", 5);
        Case second = first.with("mesh.cells", 8);
        assertThat(first.find("mesh.cells")).contains(4);
        assertThat(second.tree()).isEqualTo(Map.of("mesh", Map.of("use", "a", "cells", 8)));
        assertThat(second.use("mesh", "b").find("mesh.cells")).isEmpty();
        assertThat(second.without("mesh.cells").without("no.such.key"))
                .isEqualTo(Case.empty().use("mesh", "a"));
    }

    @Test
    void theOrderOfFieldsMattersAndThatOfOtherKeysDoesNot() {
        assertThat(Case.empty().with("a", 1).with("b", 2))
                .isEqualTo(Case.empty().with("b", 2).with("a", 1));
        assertThat(Case.empty().with("field.u.flux", 1).with("field.v.flux", 2))
                .isNotEqualTo(Case.empty().with("field.v.flux", 2).with("field.u.flux", 1));
    }
}
