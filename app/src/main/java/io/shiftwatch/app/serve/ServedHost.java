package io.shiftwatch.app.serve;

import io.shiftwatch.host.Shiftwatch;
import java.util.List;

/**
 * The host that every request runs on.
 *
 * @param commands runs the commands on it
 * @param words the options that give a command line the same plugins and config file
 */
record ServedHost(Shiftwatch host, CommandRunner commands, List<String> words) {}
