package io.shiftwatch.app.report;

import gg.jte.html.HtmlContent;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.WriterOutput;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.ShellCommand;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Text;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A page that is yet to be written. Make it before the work, so that a bad path costs no time. */
@SuppressWarnings("NullAway") // The generated templates take null for "no interceptor", and carry no annotations.
public final class Report {
    private final Consumer<Consumer<Writer>> destination;
    private final String command;

    /**
     * Checks that the page can be written.
     *
     * @param words the command line that repeats the run
     * @param inputs the files that the run reads, with {@code -} for standard input
     */
    public Report(String file, List<String> words, List<String> inputs) {
        this.destination = new Destination(file, inputs)::write;
        this.command =
                (inputs.contains("-") ? "# Give it the same data on standard input.\n" : "") + ShellCommand.of(words);
    }

    /** Makes a page that goes to a writer in place of a file. */
    public Report(Writer out, List<String> words) {
        this.destination = page -> page.accept(out);
        this.command = ShellCommand.of(words);
    }

    /** Writes the page of a monitor. Without an overview, there is one stream. */
    public void write(String title, @Nullable OverviewSection overview, List<StreamSection> streams) {
        String shown = Text.printable(title);
        write(
                shown,
                Assets.with("linked.js", "stream.js", "monitor.js"),
                out -> JtemonitorGenerated.render(out, null, shown, overview, streams));
    }

    /** Returns, as JSON, the rows of a table that follow those shown at first. */
    static String laterRows(Table table, int shown) {
        return new Json()
                .put("rows", table.rows().subList(shown, table.rows().size()))
                .toLine();
    }

    /** Writes the page of an analysis. */
    public void write(AnalysisSection analysis) {
        write(
                analysis.title(),
                Assets.with("linked.js", "stages.js", "analysis.js"),
                out -> JteanalysisGenerated.render(out, null, analysis));
    }

    /** Writes the page of a comparison. */
    public void write(ComparisonSection comparison) {
        write(
                comparison.title(),
                Assets.with("comparison.js"),
                out -> JtecomparisonGenerated.render(out, null, comparison));
    }

    /** Writes the page of recomputed tables. */
    public void write(ReproductionSection reproduction) {
        write(
                reproduction.title(),
                Assets.with("reproduction.js"),
                out -> JtereproductionGenerated.render(out, null, reproduction));
    }

    private void write(String title, Assets assets, HtmlContent body) {
        destination.accept(out -> JtepageGenerated.render(
                new OwaspHtmlTemplateOutput(new WriterOutput(out)), null, title, command, assets, body));
    }
}
