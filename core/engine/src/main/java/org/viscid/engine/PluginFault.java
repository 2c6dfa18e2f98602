package org.viscid.engine;

/** An exception in a plugin's own code, with a message that names its jar. */
public final class PluginFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PluginFault(String message, Throwable cause) {
        super(message, cause);
    }
}
