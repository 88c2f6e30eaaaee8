package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.Range;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** The measures by which Khamrod, Areepong, Sukparungsee and Sunthornwat (2023) compare methods and charts. */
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

    /** Returns the relative mean index: a chart's mean excess over the best ARL at each shift, with 0 for shift 0. */
    static <C> double rmi(C chart, List<C> rivals, List<String> shifts, ToDoubleBiFunction<C, String> arl) {
        double excess = 0;
        for (String shift : shifts) {
            double best = rivals.stream()
                    .mapToDouble(rival -> arl.applyAsDouble(rival, shift))
                    .min()
                    .orElseThrow();
            excess += arl.applyAsDouble(chart, shift) / best - 1;
        }
        return excess / (shifts.size() + 1);
    }
}
