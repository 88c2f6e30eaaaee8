package io.shiftwatch.engines.reproduce;

import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Progress;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Recomputes published tables, several cells at a time. A cell that fails costs that cell alone. */
@Internal
@SuppressWarnings("exports") // Only its internal members name types that are not exported.
public final class Reproducer {
    private final Function<EngineSettings, Calculator> calculators;
    private final Function<Throwable, ShiftwatchException> wording;

    /** Takes a calculator for any settings, and a way to put a cell's fault in words. */
    public Reproducer(
            Function<EngineSettings, Calculator> calculators, Function<Throwable, ShiftwatchException> wording) {
        this.calculators = calculators;
        this.wording = wording;
    }

    /** Recomputes every cell. A simulation makes 10,000 runs unless the settings give a number. */
    public List<Reproduction> reproduce(List<PublishedTable> tables, EngineSettings settings) {
        Calculator calculator = new SharedCalculator(
                calculators, settings.toBuilder().progress(Progress.NONE).build());
        List<List<PublishedCell>> cells =
                tables.stream().map(PublishedTable::cells).toList();
        long total = cells.stream().mapToLong(List::size).sum();
        AtomicLong done = new AtomicLong();
        List<FutureTask<CheckedCell>> tasks = cells.stream()
                .flatMap(List::stream)
                .map(cell -> new FutureTask<CheckedCell>(() -> {
                    CheckedCell checked = check(cell, calculator);
                    settings.progress().report("Recomputing cells", done.incrementAndGet(), total);
                    return checked;
                }))
                .toList();
        List<CheckedCell> checked = ParallelTasks.runAll(tasks, settings);
        List<Reproduction> results = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < tables.size(); i++) {
            int to = from + cells.get(i).size();
            results.add(new Reproduction(tables.get(i), checked.subList(from, to)));
            from = to;
        }
        return List.copyOf(results);
    }

    private CheckedCell check(PublishedCell cell, Calculator calculator) {
        try {
            return CheckedCell.of(cell, cell.compute(calculator));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            ShiftwatchException worded = wording.apply(fault);
            if (worded.category() == ShiftwatchException.Category.CANCELLED) {
                throw worded;
            }
            return CheckedCell.failed(cell, String.valueOf(worded.getMessage()));
        }
    }
}
