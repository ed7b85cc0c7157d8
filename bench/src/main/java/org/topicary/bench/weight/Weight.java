package org.topicary.bench.weight;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.topicary.bench.data.RealData;
import org.topicary.bench.load.Traffic;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Terminal;
import org.topicary.embedded.Loopback;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "weight",
        description =
                "Measures a start, loading CSO, a command, an idle stack and its capacity. It starts stacks of its own, one at a time.")
public final class Weight implements Callable<Integer> {

    private static final int COMMANDS = 10;
    private static final Duration SETTLING = Duration.ofSeconds(45);

    @Option(
            names = "--baseline",
            paramLabel = "FOLDER",
            description = "Another checkout or unpacked archive, which takes turns with this one.")
    @Nullable
    Path baseline;

    @Option(names = "--runs", description = "Default: 3.")
    int runs = 3;

    @Option(
            names = "--idle",
            paramLabel = "SECONDS",
            description = "How long the idle stack is measured, or 0 for not at all (default: 60).")
    int idleSeconds = 60;

    @Option(
            names = "--capacity",
            paramLabel = "SECONDS",
            description = "How long the mix of `load` is measured, after as long a warm-up, or 0 (default: 20).")
    int capacitySeconds = 20;

    /** Each row's figure in each run. */
    private static final class Figures {
        final Map<String, List<Double>> rows = new LinkedHashMap<>();

        void add(String row, double figure) {
            rows.computeIfAbsent(row, first -> new ArrayList<>()).add(figure);
        }

        List<Double> sorted(String row) {
            return rows.getOrDefault(row, List.of()).stream().sorted().toList();
        }

        double median(String row) {
            List<Double> all = sorted(row);
            return (all.get(all.size() / 2) + all.get((all.size() - 1) / 2)) / 2;
        }

        String summary(String row) {
            List<Double> all = sorted(row);
            return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", median(row), all.get(0), all.get(all.size() - 1));
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String cso = RealData.file("schemes/CSO.3.5.csv.zip").toAbsolutePath().toString();
        var ours = new Figures();
        var theirs = new Figures();
        for (int run = 0; run < runs; run++) {
            measure(StackFolder.checkout(), cso, ours);
            if (baseline != null) {
                measure(baseline, cso, theirs);
            }
        }
        var table = new ArrayList<>(List.of(List.of("", "MEDIAN (RANGE)", "BASELINE", "RATIO")));
        for (String row : ours.rows.keySet()) {
            table.add(
                    baseline == null
                            ? List.of(row, ours.summary(row), "", "")
                            : List.of(
                                    row,
                                    ours.summary(row),
                                    theirs.summary(row),
                                    String.format(Locale.ROOT, "%.2f", ours.median(row) / theirs.median(row))));
        }
        Terminal.table(table);
        return 0;
    }

    private void measure(Path home, String cso, Figures figures) throws IOException, InterruptedException {
        Terminal.say("Measuring " + home);
        String port = String.valueOf(Loopback.freePort());
        try (var stack = new TrialStack(home)) {
            // The first of these builds what is stale, makes the databases and loads the starter scheme.
            stack.run("up", "--detach", "--port", port);
            stack.run("schemes");
            time("load CSO and tag", 1, stack, figures, () -> {
                stack.run("load", cso, "--as", "cso");
                stack.run("classify", "examples/paper.json", "--scheme", "cso");
            });
            if (idleSeconds > 0) {
                measureIdle(stack, figures);
            }

            time("schemes", COMMANDS, stack, figures, () -> stack.run("schemes"));
            stack.run("down");
            time("start", 1, stack, figures, () -> stack.run("up", "--detach", "--port", port));
            if (capacitySeconds > 0) {
                figures.add("capacity, requests/s", new Traffic(stack.folder()).capacity(capacitySeconds));
            }
        }
    }

    private void measureIdle(TrialStack stack, Figures figures) throws IOException, InterruptedException {
        Thread.sleep(SETTLING.toMillis());
        double before = stack.cpuSeconds();
        TimeUnit.SECONDS.sleep(idleSeconds);
        figures.add("idle, CPU-s a minute", (stack.cpuSeconds() - before) * 60 / idleSeconds);
        figures.add("idle, resident MB", stack.megabytes("Rss"));
        figures.add("idle, proportional MB", stack.megabytes("Pss"));
    }

    private static void time(String row, int times, TrialStack stack, Figures figures, IORunnable work)
            throws IOException {
        double cpu = stack.cpuSeconds();
        long start = System.nanoTime();
        for (int i = 0; i < times; i++) {
            work.run();
        }
        figures.add(row + ", s", (System.nanoTime() - start) / 1e9 / times);
        figures.add(row + ", CPU-s", (stack.cpuSeconds() - cpu) / times);
    }
}
