package org.viscid.app.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Results go to standard output; progress, warnings and errors to standard error. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean quiet;
    private final Set<String> warned = new LinkedHashSet<>();
    private final List<String> errors = new ArrayList<>();

    public Console(PrintWriter out, PrintWriter err, boolean quiet) {
        this.out = out;
        this.err = err;
        this.quiet = quiet;
    }

    public void print(String text) {
        if (!quiet) {
            out.println(text);
        }
    }

    /** Prints a warning, unless it has been printed already. */
    public void warn(String message) {
        if (warned.add(message)) {
            err.println("warning: " + message);
        }
    }

    public void error(String message) {
        errors.add(message);
        err.println("error: " + message);
    }

    /** Those that have been printed. */
    public List<String> warnings() {
        return List.copyOf(warned);
    }

    public List<String> errors() {
        return List.copyOf(errors);
    }

    /** A progress bar, shown only on a terminal. Java cannot tell if standard error is one, so the launcher says. */
    public Progress progress(String task) {
        return new Progress(task, !quiet && Boolean.getBoolean("viscid.terminal"));
    }
}
