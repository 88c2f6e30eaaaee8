package io.shiftwatch.app;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs typical commands during the build, so that the JVM can list the classes worth archiving for a quick start. */
final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "--help",
            "arl --help",
            "arl --chrat ewma",
            "list",
            "list ewma --format json",
            "arl --chart ewma:limit=2.8 --shift 0,1 --quantiles 0.5 --within 100",
            "arl --chart cusum:limit=4 --steady-state --format json",
            "arl --chart shewhart:limit=3 --format csv",
            "arl --chart glr:limit=3 --shift 2 --runs 1000",
            "design --chart ewma --arl0 100 --optimize-for 1",
            "design --chart cusum --arl0 100 --format json",
            "monitor -",
            "monitor - --baseline 20 --format csv",
            "monitor - --format json");

    private Rehearsal() {}

    /** Runs each command on a small series with a shift in it, and discards the results. */
    public static void main(String[] args) {
        StringBuilder series = new StringBuilder("year,value\n");
        for (int i = 0; i < 100; i++) {
            series.append(1900 + i)
                    .append(',')
                    .append(i % 3 + (i < 50 ? 0.5 : 4.5))
                    .append('\n');
        }
        byte[] input = series.toString().getBytes(StandardCharsets.UTF_8);
        OutputStream nowhere = OutputStream.nullOutputStream();
        for (String command : COMMANDS) {
            Main.run(command.split(" ", -1), new ByteArrayInputStream(input), nowhere, nowhere);
        }
    }
}
