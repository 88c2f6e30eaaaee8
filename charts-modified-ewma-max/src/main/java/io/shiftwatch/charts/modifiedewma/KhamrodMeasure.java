package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.Range;

/** The measure by which Khamrod, Areepong, Sukparungsee and Sunthornwat (2023) compare their two methods. */
final class KhamrodMeasure {
    private KhamrodMeasure() {}

    /**
     * Returns the absolute percentage relative error (APRE), {@code 100 |explicit - nie| / explicit}, between the ARLs of
     * the engines {@code khamrod-explicit} and {@code khamrod-nie}. Both solve one equation, so a small APRE says nothing
     * of how near they are to the chart's true ARL.
     */
    static double apre(double explicit, double nie) {
        Range positive = Range.above(0);
        positive.check("The explicit formula's ARL", explicit);
        return 100 * Math.abs(explicit - positive.check("The NIE's ARL", nie)) / explicit;
    }
}
