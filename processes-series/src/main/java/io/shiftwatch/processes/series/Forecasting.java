package io.shiftwatch.processes.series;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What can be foreseen of a series: its level, its seasons and its dependence, on some scale.
 *
 * @param usualSize the size of a sample whose error has the spread 1
 * @param sizePower the spread falls with this power of the size: a half if the parts of a sample are independent
 */
record Forecasting(
        Transform transform,
        double level,
        List<Season> seasons,
        Autoregression memory,
        double usualSize,
        double sizePower) {
    /** Returns the level with the seasons, on the transformed scale. */
    double base(double position) {
        double sum = level;
        for (int i = 0; i < seasons.size(); i++) {
            sum += seasons.get(i).at(position);
        }
        return sum;
    }

    double spread(double size) {
        return size == usualSize || sizePower == 0 ? 1 : Math.pow(usualSize / size, sizePower);
    }

    Forecasting movedBy(double change) {
        return new Forecasting(transform, level + change, seasons, memory, usualSize, sizePower);
    }

    /** Returns how many numbers were estimated, apart from the level. */
    int parameters() {
        return memory.order() + seasons.stream().mapToInt(Season::parameters).sum();
    }

    void save(DoubleStream.Builder out) {
        out.add(transform == Transform.NONE ? 0 : transform == Transform.ROOT ? 1 : 2)
                .add(level)
                .add(seasons.size());
        seasons.forEach(season -> season.save(out));
        NumberTape.put(out, memory.weights());
        out.add(usualSize).add(sizePower);
    }

    static Forecasting restore(NumberTape in) {
        return new Forecasting(
                List.of(Transform.NONE, Transform.ROOT, Transform.LOG).get(in.upTo(2)),
                in.number(),
                Stream.generate(() -> Season.restore(in)).limit(in.upTo(1000)).toList(),
                Autoregression.of(in.array()),
                in.positive(),
                in.number());
    }
}
