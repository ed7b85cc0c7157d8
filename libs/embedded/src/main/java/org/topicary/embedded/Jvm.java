package org.topicary.embedded;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts another JVM like this one, set up for many small ones on one machine. */
public final class Jvm {
    /** For programs that mostly wait: it nearly halves the CPU time of a start. */
    public static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    /** For the others. Much of what a start runs a few hundred times is never run again, and is not worth compiling. */
    public static final List<String> COMPILE_LATER = List.of(
            "-XX:Tier3InvocationThreshold=1000",
            "-XX:Tier3MinInvocationThreshold=500",
            "-XX:Tier3CompileThreshold=6000",
            "-XX:Tier4InvocationThreshold=30000",
            "-XX:Tier4MinInvocationThreshold=4000",
            "-XX:Tier4CompileThreshold=60000");

    /** After those, for one whose time goes into a few loops. Optimising the rest took a quarter of a first batch's CPU time. */
    public static final List<String> OPTIMISE_HOTTEST_ONLY = List.of(
            "-XX:Tier4InvocationThreshold=300000",
            "-XX:Tier4MinInvocationThreshold=40000",
            "-XX:Tier4CompileThreshold=600000",
            "-XX:Tier4BackEdgeThreshold=600000");

    /** For programs that mostly wait: the heap stays close to what is live. */
    public static final List<String> TIGHT_HEAP =
            List.of("-XX:NewRatio=4", "-XX:MinHeapFreeRatio=25", "-XX:MaxHeapFreeRatio=35");

    /**
     * The jars are our own build's, so their bytecode is not verified again. The classes of a start fit without a full
     * collection, and one collection gives back what a burst of work took. What the compilers have freed goes back to the
     * system too, on Linux from Java 17.0.9 on.
     */
    private static final List<String> LIGHT = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-XX:MetaspaceSize=256m",
            "-XX:-ShrinkHeapInSteps",
            "-XX:MaxHeapFreeRatio=50",
            "-XX:TrimNativeHeapInterval=20000");

    private Jvm() {}

    /** The heap starts small and shrinks again, so a large limit costs nothing until it is needed. */
    public static ProcessBuilder command(String maxHeap, List<String> arguments) {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms64m",
                "-Xmx" + maxHeap,
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8"));
        command.addAll(LIGHT);
        command.addAll(arguments);
        var process = new ProcessBuilder(command);
        process.environment().put("MALLOC_ARENA_MAX", "2");
        return process;
    }

    /** Runs a class on this JVM's own class path. */
    public static ProcessBuilder mainClass(String maxHeap, Class<?> main, String... arguments) {
        var all = new ArrayList<>(
                List.of(QUICK_COMPILER_ONLY, "-cp", System.getProperty("java.class.path"), main.getName()));
        all.addAll(0, TIGHT_HEAP);
        all.addAll(List.of(arguments));
        return command(maxHeap, all);
    }
}
