package org.viscid.study;

import java.util.Map;
import java.util.regex.Pattern;
import org.viscid.api.Case;
import org.viscid.api.problem.NamedProblem;
import org.viscid.engine.Kind;
import org.viscid.engine.Viscid;

/** A parameter that only some methods of a case use must not count as unused in the others. */
final class MethodParameters {
    private MethodParameters() {}

    /** The case of one method, without the parameters that only the other methods of the whole case name. */
    static Case ownOnly(Case method, Case whole, Viscid viscid) {
        if (!(method.find("parameters").orElse("") instanceof Map<?, ?> parameters)) {
            return method;
        }
        for (Object name : parameters.keySet()) {
            String key = "parameters." + name;
            Case without = method.without(key);
            if (names(whole.without(key), name)
                    && !names(without, name)
                    && !names(whole.find("sweep").orElse(""), name)
                    && !mayUseUnseen(method, name, viscid)) {
                return ownOnly(without, whole, viscid);
            }
        }
        return method;
    }

    private static boolean names(Object text, Object name) {
        String all = String.valueOf(text instanceof Case content ? content.tree() : text);
        return Pattern.compile("(?U)\\b" + Pattern.quote(name.toString()) + "\\b")
                .matcher(all)
                .find();
    }

    /** A named problem and a scheme's file have formulas of their own, and a Greek letter may stand for a name. */
    private static boolean mayUseUnseen(Case method, Object name, Viscid viscid) {
        return method.find("space.file").isPresent()
                || method.tree().toString().matches("(?s).*\\p{IsGreek}.*")
                || method.find("problem.use").stream()
                        .flatMap(id -> viscid.components().stream()
                                .filter(entry -> entry.kind() == Kind.PROBLEM
                                        && entry.info().id().equalsIgnoreCase(id.toString())))
                        .anyMatch(entry -> names(((NamedProblem) entry.component()).definition(), name));
    }
}
