# shellcheck shell=sh
# What the checkout's launcher and the archive's share. JAVA_HOME picks the JDK; JAVA_OPTS adds JVM flags.

fail() {
    printf 'shiftwatch: %s\n' "$1" >&2
    exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null 2>&1 || fail "Cannot find $java. Install JDK 17 or later, or point JAVA_HOME at one."

# Without a locale, as under cron, Java takes arguments and file names for ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C.UTF-8 | C.utf8) ;;
    C | POSIX) export LC_ALL=C.UTF-8 ;;
    *) [ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8 ;;
esac

# Takes the jar, its class-data archive, and then the user's arguments. Does not return.
launch() {
    jar=$1
    archive=$2
    shift 2

    terminal=false
    if [ -t 2 ]; then
        terminal=true
    fi
    screen=false
    if [ -t 1 ]; then
        screen=true
    fi

    # The archive holds classes already parsed. A JVM that cannot use it starts without, in silence.
    if [ -f "$archive" ]; then
        set -- "-XX:SharedArchiveFile=$archive" -Xshare:auto -jar "$jar" "$@"
    else
        set -- -jar "$jar" "$@"
    fi

    # The serial collector starts soonest, but the JVM refuses to be given two.
    # Many streams' state is long-lived, so it gets seven eighths of the heap, not two thirds.
    collector='-XX:+UseSerialGC -XX:NewRatio=7'
    case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
        *-XX:+Use*GC*) collector= ;;
    esac

    # By default the JIT compilers spend two fifths of a short command's CPU time on code that never runs again.
    # With these thresholds they wait for more calls. Hot code still reaches the optimizing compiler.
    jit='-XX:Tier3InvocationThreshold=2000 -XX:Tier3MinInvocationThreshold=1000 -XX:Tier3CompileThreshold=15000'
    jit="$jit -XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=40000"
    # If the ziggurat's rare path is inlined, which is left to chance, its usual path grows too big to be. A draw then
    # costs up to twice as much.
    jit="$jit -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,*ZigguratSampler*::edgeSample"
    # The path of a row would be compiled as a few huge methods, and some of it twice, while the rows wait in slow code.
    jit="$jit -XX:CompileCommand=dontinline,*.StreamRun::take -XX:CompileCommand=dontinline,*.Watches::take"
    jit="$jit -XX:CompileCommand=dontinline,*.Watch::alarm -XX:CompileCommand=dontinline,*.ChangeFinder::add"
    jit="$jit -XX:CompileCommand=dontinline,*.CombinedView::sample -XX:CompileCommand=dontinline,*.TableRows::nextInFile"
    jit="$jit -XX:CompileCommand=dontinline,*.SampleStream::filters"

    # The JVM's own warnings go to stderr, where they cannot spoil JSON or CSV.
    set -f
    # shellcheck disable=SC2086 # JAVA_OPTS is split into words on purpose.
    exec "$java" $collector $jit -XX:-UsePerfData -Xlog:disable '-Xlog:all=warning,cds*=off:stderr' \
        "-Dshiftwatch.terminal=$terminal" "-Dshiftwatch.screen=$screen" ${JAVA_OPTS:-} "$@"
}
