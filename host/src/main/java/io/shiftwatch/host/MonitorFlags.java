package io.shiftwatch.host;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.Flag.Kind;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** The options that choose a monitor's chart and what it takes to be in control, for every front end. */
@Internal
@SuppressWarnings("exports") // Flags are exported to our own front ends alone.
public final class MonitorFlags {
    public static final Flag CHART = new Flag(
            "chart",
            Kind.REPEATED,
            "SPEC",
            "The chart, as id:key=value,key=value (default: ewma, or poisson-ewma for counts). Give it again for a further chart. See 'shiftwatch list'.");
    public static final Flag PROCESS = new Flag(
            "process",
            Kind.TEXT,
            "SPEC",
            "The model of the data (default: normal). auto learns seasons, dependence and skew. For counts, give poisson or binomial.");
    public static final Flag BASELINE = new Flag(
            "baseline",
            Kind.COUNT,
            "N",
            "Learn the mean and sd from the first N samples (default: a quarter, from 20 to 500).");
    public static final Flag MEAN = new Flag(
            "mean", Kind.NUMBER, "M", "The in-control mean. With --sd (for counts, alone), it replaces the baseline.");
    public static final Flag SD = new Flag("sd", Kind.NUMBER, "S", "The in-control standard deviation of one value.");
    public static final Flag ARL0 = new Flag(
            "arl0", Kind.NUMBER, "N", "Average samples to a false alarm, for a chart without a limit (default: 370).");
    public static final Flag FLEET_ARL0 = new Flag(
            "fleet-arl0",
            Kind.NUMBER,
            "N",
            "Average rounds to a false alarm in any stream. A round is a sample from each.");
    public static final Flag STREAMS = new Flag(
            "streams",
            Kind.COUNT,
            "N",
            "The number of streams that share --fleet-arl0 (default: the keys in the file).");
    static final Flag SIGMA = new Flag(
            "sigma",
            Kind.TEXT,
            "ID",
            "How the baseline estimates the sd: moving-range (default for single values), pooled (default for subgroups), range or sd. For counts, laney.");
    static final Flag EXCLUDE =
            new Flag("exclude", Kind.LIST, "LABEL", "Leave these samples out of the baseline's estimates.");
    static final Flag AFTER_ALARM = new Flag(
            "after-alarm",
            Kind.TEXT,
            "ACTION",
            "continue (default), restart the chart, or rebaseline: learn the new level and watch that.");
    static final Flag MA_ORDER = new Flag(
            "ma-order", Kind.COUNT, "Q", "With --process max: how many moving-average weights to fit to the baseline.");
    static final Flag CONFIDENCE = new Flag(
            "confidence", Kind.NUMBER, "P", "The confidence of the range given for each change point (default: 0.95).");
    static final Flag CHANGE_POINT = new Flag(
            "change-point",
            Kind.TEXT,
            "WAY",
            "Date a change one-way (default), in its alarm's direction, or both-ways.");
    static final Flag GUARANTEE = new Flag(
            "guarantee",
            Kind.NUMBER,
            "P",
            "Widen the limit until this share of such baselines reach --arl0, such as 0.9.");

    static final Flag PERIOD = new Flag(
            "period", Kind.LIST, "N", "With --process auto: the length of a season, in samples (default: found).");
    static final Flag ADAPT = new Flag(
            "adapt",
            Kind.SWITCH,
            "",
            "With --process auto: keep learning, for a level that wanders. A slow drift is absorbed.");
    static final Flag MIN_SHIFT = new Flag(
            "min-shift",
            Kind.TEXT,
            "D",
            "Count a shift up to this size as none: in the data's units, or as 5% of the mean.");

    /** Every flag, in the order of the help. */
    public static final List<Flag> ALL = List.of(
            BASELINE,
            MEAN,
            SD,
            SIGMA,
            EXCLUDE,
            AFTER_ALARM,
            CHART,
            PROCESS,
            PERIOD,
            ADAPT,
            MIN_SHIFT,
            ARL0,
            MA_ORDER,
            CONFIDENCE,
            CHANGE_POINT,
            GUARANTEE,
            FLEET_ARL0,
            STREAMS);

    private final FlagValues values;
    private final MonitorSettings settings;

    private MonitorFlags(FlagValues values, MonitorSettings settings) {
        this.values = values;
        this.settings = settings;
    }

    /** Reads the flags that were typed. The host's config file supplies whatever they neither repeat nor contradict. */
    public static MonitorFlags read(Shiftwatch host, FlagValues typed) {
        Spec<ProcessModel> process = process(host, typed);
        List<Spec<Chart>> charts = charts(host, typed, process);
        // A config file's target gives way only if no chart is left to design.
        Spec<Chart> chart =
                charts.stream().filter(each -> !each.hasLimit()).findFirst().orElse(charts.get(0));
        return host.calls.guarded(process, () -> {
            FlagValues all = typed.over(host.defaults().monitor().beside(typed, chart, process));
            MonitorSettings plain = MonitorSettings.of(charts.get(0), process);
            for (Spec<Chart> further : charts.subList(1, charts.size())) {
                plain = plain.withAnotherChart(further);
            }
            return new MonitorFlags(all, withBudget(apply(all, plain), all));
        });
    }

    /** Returns the flags in force, those of the config file that are about the data's columns included. */
    public FlagValues values() {
        return values;
    }

    /** Returns the settings. They lack the fleet's budget while {@link #needsStreamCount()}. */
    public MonitorSettings settings() {
        return settings;
    }

    /** Tells whether there is a fleet's budget, but no number of streams to share it. The caller counts or refuses. */
    public boolean needsStreamCount() {
        return values.has(FLEET_ARL0) && !values.has(STREAMS);
    }

    /** Returns these flags as if {@code --streams} had been typed. */
    public MonitorFlags withStreamCount(int streams) {
        FlagValues counted = values.with(STREAMS, Integer.toString(streams));
        return new MonitorFlags(counted, withBudget(settings, counted));
    }

    /** Names the flags that replace a baseline. */
    public static String inPlaceOfBaseline(MonitorSettings settings) {
        return MonitorSettings.isOfCounts(settings.process()) ? "--mean" : "--mean and --sd";
    }

    /** Returns a clause that offers those flags, to follow {@code --baseline}. Nothing replaces a baseline of vectors. */
    public static String orInPlaceOfBaseline(MonitorSettings settings) {
        return settings.chart().type().isForVectors() ? "" : ", or " + inPlaceOfBaseline(settings);
    }

    /** Returns the charts named, or else the host's default, without its limit if a flag asks for one to be designed. */
    private static List<Spec<Chart>> charts(Shiftwatch host, FlagValues typed, Spec<ProcessModel> process) {
        if (typed.has(CHART)) {
            return typed.list(CHART).stream().map(host::chart).toList();
        }
        Spec<Chart> chart =
                host.defaultChart(host.defaults().monitor().hasVariables(typed) ? host.variables(1) : process);
        return List.of(
                Stream.of(ARL0, FLEET_ARL0, GUARANTEE).anyMatch(typed::has) ? without(chart, Parameter.LIMIT) : chart);
    }

    private static Spec<ProcessModel> process(Shiftwatch host, FlagValues typed) {
        Spec<ProcessModel> process =
                typed.text(PROCESS).map(host::process).orElseGet(() -> defaultProcess(host, typed));
        if (typed.has(MA_ORDER)) {
            process = set(
                    process,
                    MA_ORDER,
                    Integer.toString(typed.count(MA_ORDER).orElseThrow()),
                    "has no moving average to fit",
                    "max");
        }
        if (typed.has(PERIOD)) {
            process = set(process, PERIOD, String.join("/", typed.list(PERIOD)), "has no seasons", "auto");
        }
        return typed.isOn(ADAPT) ? set(process, ADAPT, "yes", "does not keep learning", "auto") : process;
    }

    /** The flag is short for the parameter of the same name, in any process that declares one. */
    private static Spec<ProcessModel> set(
            Spec<ProcessModel> process, Flag flag, String value, String lack, String suited) {
        if (process.type().parameters().stream().map(Parameter::name).noneMatch(flag.name()::equals)) {
            throw ShiftwatchException.badInput(
                    process.id() + " " + lack + ". Use " + flag + " with --process " + suited + ".");
        }
        if (process.isGiven(flag.name())) {
            throw ShiftwatchException.badInput(
                    flag.name() + " is given twice, as a flag and in " + process + ". Keep one.");
        }
        return process.with(flag.name(), value);
    }

    private static Spec<ProcessModel> defaultProcess(Shiftwatch host, FlagValues typed) {
        Spec<ProcessModel> process = host.defaults().monitor().hasVariables(typed)
                ? host.process(Shiftwatch.DEFAULT_PROCESS)
                : host.defaultProcess();
        if (!MonitorSettings.isOfCounts(process)) {
            for (Flag flag : List.of(MA_ORDER, PERIOD, ADAPT)) {
                process = typed.has(flag) ? without(process, flag.name()) : process;
            }
            return process;
        }
        if (typed.has(SD)) {
            return host.process(Shiftwatch.DEFAULT_PROCESS);
        }
        return typed.has(MEAN) || typed.has(BASELINE) ? without(process, MEAN.name()) : process;
    }

    private static <T> Spec<T> without(Spec<T> spec, String parameter) {
        return spec.isGiven(parameter) ? spec.without(parameter) : spec;
    }

    private static boolean isBothWays(String way) {
        List<String> ways = List.of("one-way", "both-ways");
        if (!ways.contains(way)) {
            throw Names.unknown("change-point method", way, ways);
        }
        return way.equals(ways.get(1));
    }

    /** Lays the flags over settings that have their chart and process. */
    static MonitorSettings apply(FlagValues flags, MonitorSettings plain) {
        if (flags.has(SD) && MonitorSettings.isOfCounts(plain.process())) {
            throw ShiftwatchException.badInput(
                    "The sd of " + plain.process().id() + " counts follows from their mean. Leave out --sd.");
        }
        MonitorSettings settings = plain;
        if (flags.has(CONFIDENCE)) {
            settings = settings.withConfidence(flags.number(CONFIDENCE).orElseThrow());
        }
        if (flags.has(CHANGE_POINT)) {
            settings = settings.withDatingBothWays(
                    isBothWays(flags.text(CHANGE_POINT).orElseThrow()));
        }
        if (flags.has(ARL0)) {
            settings = settings.withArl0(flags.number(ARL0).orElseThrow());
        }
        if (flags.has(GUARANTEE)) {
            settings = settings.withGuarantee(flags.number(GUARANTEE).orElseThrow());
        }
        if (flags.has(MIN_SHIFT)) {
            settings =
                    minShift(flags.text(MIN_SHIFT).orElseThrow(), settings::withMinShift, settings::withMinShiftShare);
        }
        if (flags.has(SIGMA)) {
            settings = settings.withSigma(Sigma.parse(flags.text(SIGMA).orElseThrow()));
        }
        if (flags.has(AFTER_ALARM)) {
            settings = settings.withAfterAlarm(
                    AfterAlarm.parse(flags.text(AFTER_ALARM).orElseThrow()));
        }
        return inControl(
                flags,
                settings.withExcluded(
                        flags.list(EXCLUDE).stream().map(String::strip).toList()));
    }

    private static MonitorSettings inControl(FlagValues flags, MonitorSettings chosen) {
        OptionalInt baseline = flags.count(BASELINE);
        OptionalDouble mean = flags.number(MEAN);
        OptionalDouble sd = flags.number(SD);
        if (mean.isEmpty() && sd.isEmpty()) {
            return baseline.isEmpty() ? chosen : chosen.withBaseline(baseline.getAsInt());
        }
        if (baseline.isPresent() && chosen.afterAlarm() != AfterAlarm.REBASELINE) {
            throw ShiftwatchException.badInput(
                    "Give either --baseline, or " + inPlaceOfBaseline(chosen) + ", not both.");
        }
        MonitorSettings settings = baseline.isEmpty() ? chosen : chosen.withRebaselineLength(baseline.getAsInt());
        if (mean.isPresent() && MonitorSettings.isOfCounts(settings.process())) {
            return settings.withKnownMean(mean.getAsDouble());
        }
        if (mean.isEmpty() || sd.isEmpty()) {
            throw ShiftwatchException.badInput("--mean and --sd go together. Give both, or neither to learn them from a"
                    + " baseline. For counts, give --mean with --process poisson.");
        }
        return settings.withKnown(mean.getAsDouble(), sd.getAsDouble());
    }

    /** Reads the value of {@code --min-shift}, as a size in the data's units or as a share of the mean. */
    public static <T> T minShift(String typed, DoubleFunction<T> ofSize, DoubleFunction<T> ofShare) {
        String text = typed.strip();
        boolean percent = text.endsWith("%");
        double size =
                Numbers.parse(percent ? text.substring(0, text.length() - 1).strip() : text);
        if (!(size >= 0 && Double.isFinite(size))) {
            throw ShiftwatchException.badInput("Invalid value for option '--min-shift': '" + text
                    + "' is not a size from 0 up, such as 2.5, or a percentage, such as 5%.");
        }
        return percent ? ofShare.apply(size / 100) : ofSize.apply(size);
    }

    private static MonitorSettings withBudget(MonitorSettings settings, FlagValues flags) {
        if (flags.has(STREAMS) && !flags.has(FLEET_ARL0)) {
            throw ShiftwatchException.badInput("--streams goes with --fleet-arl0. Give that too, or leave it out.");
        }
        if (flags.has(FLEET_ARL0) && flags.has(ARL0)) {
            throw ShiftwatchException.badInput(
                    "Give either --arl0, for each stream, or --fleet-arl0, for all together, not both.");
        }
        return flags.has(STREAMS)
                ? settings.withFleetArl0(
                        flags.number(FLEET_ARL0).orElseThrow(),
                        flags.count(STREAMS).orElseThrow())
                : settings;
    }
}
