package io.shiftwatch.app.monitor.summary;

import static io.shiftwatch.app.monitor.summary.Wording.count;
import static io.shiftwatch.app.monitor.summary.Wording.level;
import static io.shiftwatch.app.monitor.summary.Wording.place;
import static io.shiftwatch.app.monitor.summary.Wording.subject;

import io.shiftwatch.app.monitor.run.AlarmEvent;
import io.shiftwatch.app.monitor.run.AlarmEvents;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.plot.Point;
import java.util.List;

/** Tells of many alarms as a few events, the largest first. */
public final class EventSummary {
    private EventSummary() {}

    static void verdict(StreamRun run, AlarmEvents events, Account account) {
        AlarmEvent largest = events.largest().get(0);
        Point peak = largest.peak();
        account.say(run.alarms() + " alarms in " + count(events.count(), "event")
                + (events.count() == 1 ? ". It" : ". The largest") + " peaks at " + place(run, peak.name()) + ": "
                + subject(run) + (largest.departure() >= 0 ? " went up." : " went down."));
        account.say("It reached " + level(run, peak.value(), largest.baseline()) + ", "
                + Wording.distance(run, largest.departure(), peak.value() - largest.departure(), largest.baseline()));
        account.say(
                "The event most likely began at " + place(run, largest.first().changeLabel())
                        + ", and first alarmed at " + place(run, largest.first().label()) + ".");
    }

    /** Returns a row for each event. */
    public static Table table(StreamRun run, List<AlarmEvent> events) {
        Table table = new Table()
                .words("Peak at")
                .numbers("Value")
                .numbers("Off by")
                .words("Change began")
                .words("First alarm")
                .words("Signals until")
                .numbers("Alarms");
        for (AlarmEvent event : events) {
            table.row(List.of(
                    event.peak().name(),
                    level(run, event.peak().value(), event.baseline()),
                    Wording.signed(run, event.departure()),
                    event.first().changeLabel(),
                    event.first().label(),
                    event.lastLabel(),
                    Long.toString(event.alarms())));
        }
        return table;
    }

    /** Says what the rows of the table are. */
    public static String legend(AlarmEvents events) {
        int listed = events.largest().size();
        return "An event joins alarms that begin within " + AlarmEvents.QUIET + " samples of the last signal. "
                + (listed < events.count() ? "These are the " + listed + " largest." : "The largest is first.");
    }
}
