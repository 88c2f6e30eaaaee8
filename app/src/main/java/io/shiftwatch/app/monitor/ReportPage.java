package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.app.report.StreamSection;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.io.File;
import java.util.List;

/** Gathers what a report shows of a pass, and writes the page at its end. */
final class ReportPage implements MonitorOutput {
    private final Report report;
    private final String title;
    private final Summary summary = new Summary(Integer.MAX_VALUE);
    private final StreamPicture picture = new StreamPicture(StreamSection.STRETCHES);

    /** Takes the input as it was typed: a path, or {@code -}. */
    ReportPage(String page, List<String> words, String input) {
        this.report = new Report(page, words, List.of(input));
        this.title = title(input);
    }

    static String title(String input) {
        return input.equals("-") ? "Standard input" : new File(input).getName();
    }

    @Override
    public void alarm(Alarm alarm) {
        summary.alarm(alarm);
        picture.alarm(alarm);
    }

    @Override
    public void sample(SampleBuffer sample, Monitor monitor) {
        summary.sample(sample, monitor);
        picture.sample(sample, monitor);
    }

    @Override
    public void finish(Pass pass) {
        Account account = summary.account(pass);
        account.warn(pass.warnings());
        report.write(picture.section(title, account, pass.monitor()));
    }
}
