package org.viscid.app.command;

import picocli.CommandLine.Command;

/** {@code viscid plugin}. */
@Command(
        name = "plugin",
        description = "Start a plugin of your own, or check one.",
        subcommands = {PluginNewCommand.class, PluginCheckCommand.class})
public final class PluginCommand {}
