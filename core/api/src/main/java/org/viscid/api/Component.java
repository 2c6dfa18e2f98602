package org.viscid.api;

import org.pf4j.ExtensionPoint;

/**
 * Something a case selects by id. A component is a stateless factory with a no-argument constructor, marked with
 * PF4J's {@code @Extension}; one instance serves all runs, on any thread.
 */
public interface Component extends ExtensionPoint {
    /** The declaration from which validation, help and citations are made. */
    Info info();
}
