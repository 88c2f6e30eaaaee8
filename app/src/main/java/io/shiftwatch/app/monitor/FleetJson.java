package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Spool;
import io.shiftwatch.app.output.Terminal;
import java.util.ArrayList;
import java.util.List;

/** Writes many streams as one JSON object, at their end. */
final class FleetJson implements FleetOutput {
    private final Terminal terminal;
    private final Spool spool = new Spool();
    private final List<JsonResult> results = new ArrayList<>();

    FleetJson(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public MonitorOutput stream(String key) {
        JsonResult result = JsonResult.among(spool);
        results.add(result);
        return result;
    }

    @Override
    public void finish(Fleet fleet) {
        // Each entry is made as it is written, so that they are never all in memory.
        Iterable<Json> entries = () -> fleet.groups().stream().map(this::json).iterator();
        try (spool) {
            new Json()
                    .put("groupBy", fleet.series().layout().keyColumn().orElseThrow())
                    .put("streams", fleet.groups().size())
                    .put("alarmed", fleet.alarmed())
                    .put("failed", fleet.failed())
                    .put("absent", fleet.absent())
                    .put("falseAlarms", fleet.outlook().json())
                    .put("groups", entries)
                    .put("warnings", fleet.warnings())
                    .print(terminal);
        }
    }

    private Json json(Group group) {
        JsonResult result = results.get(group.lane.number());
        Json json = new Json().put("key", group.key());
        if (group.error == null) {
            return result.put(group.finished().orElseThrow(), json);
        }
        json.put("error", group.error);
        return group.alarms() == 0 ? json : json.put("alarmsBeforeError", result.alarms());
    }
}
