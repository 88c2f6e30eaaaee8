package io.shiftwatch.app.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A result in words, written once for both the terminal and the report: a verdict and its details, a table with notes,
 * the facts that it rests on, and warnings.
 */
public final class Account {
    private static final int TERM_WIDTH = 14;

    private final List<String> opening = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Table table = new Table();
    private @Nullable Caution caution;

    /** Something assumed or found, under a short term, in lines that suit a terminal. */
    public record Fact(String term, List<String> lines) {
        /** Returns the lines as running text. */
        public String text() {
            return String.join(" ", lines);
        }
    }

    /** A reason to distrust the verdict, and the command to run in its place if there is one. */
    public record Caution(String reason, @Nullable String command) {}

    /** Sets what must be read before the verdict. */
    public void caution(String reason, @Nullable String command) {
        caution = new Caution(Text.printable(reason), command);
    }

    /** Returns what must be read before the verdict. */
    public Optional<Caution> caution() {
        return Optional.ofNullable(caution);
    }

    /** Adds a line to the opening. The first is the verdict, and the rest are its details. */
    public void say(String line) {
        opening.add(Text.printable(line));
    }

    /** Sets the table. */
    public void list(Table rows) {
        table = rows;
    }

    /** Adds a sentence under the table. */
    public void note(String sentence) {
        notes.add(Text.printable(sentence));
    }

    /** Starts a fact. */
    public void fact(String term, String line) {
        facts.add(new Fact(term, new ArrayList<>()));
        more(line);
    }

    /** Adds a line to the latest fact. */
    public void more(String line) {
        facts.get(facts.size() - 1).lines().add(Text.printable(line));
    }

    /** Adds warnings. */
    public void warn(List<String> sentences) {
        sentences.forEach(sentence -> warnings.add(Text.printable(sentence)));
    }

    /** Returns the verdict, in a sentence or two. */
    public String verdict() {
        return opening.get(0);
    }

    /** Returns the rest of the opening, as running text. */
    public String details() {
        return String.join(" ", opening.subList(1, opening.size()));
    }

    /** Returns the table, which may have no rows. */
    public Table table() {
        return table;
    }

    /** Returns the sentences under the table. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the facts. */
    public List<Fact> facts() {
        return List.copyOf(facts);
    }

    /** Returns the warnings. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Writes all but the warnings, which belong on standard error. The picture, if it has lines, follows the opening. */
    public void print(Terminal terminal, List<String> picture) {
        if (caution != null) {
            terminal.line(caution.reason());
            if (caution.command() != null) {
                terminal.line("Run this in its place, which learns what is usual for these data:");
                terminal.line("  " + caution.command());
            }
            terminal.line("");
        }
        opening.forEach(terminal::line);
        if (!picture.isEmpty()) {
            terminal.line("");
            picture.forEach(terminal::line);
        }
        if (!table.rows().isEmpty()) {
            terminal.line("");
            table.print(terminal);
        }
        notes.forEach(terminal::line);
        terminal.line("");
        for (Fact fact : facts) {
            String term = fact.term() + ":";
            for (String line : fact.lines()) {
                terminal.line(term + " ".repeat(Math.max(1, TERM_WIDTH - term.length())) + line);
                term = "";
            }
        }
    }
}
