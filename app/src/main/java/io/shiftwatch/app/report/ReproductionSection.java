package io.shiftwatch.app.report;

import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Json;
import java.util.List;

/** The part of a page that sets printed tables beside their recomputed values. */
public record ReproductionSection(String title, Account account, List<Part> parts) {
    /** One table, and the figures that draw it. */
    public record Part(Account account, List<Json> figures) {}
}
