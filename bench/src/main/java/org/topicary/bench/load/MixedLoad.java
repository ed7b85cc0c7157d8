package org.topicary.bench.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.topicary.bench.data.Hosted;
import org.topicary.bench.data.Parts;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "load",
        description =
                "A mixed load at 70%% of the stack's capacity, then at twice it, then at 70%% again. Fails on any fault.")
public final class MixedLoad implements Callable<Integer> {
    private static final double STEADY = 0.7;
    private static final int STEPS = 10;
    private static final double MAX_GROWTH = 1.1;

    @Option(names = "--seconds", description = "How long the steady load lasts (default: 600).")
    int seconds = 600;

    @Option(names = "--phase", description = "The seconds of each other phase (default: 60).")
    int phase = 60;

    private final List<String> faults = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Hosted.release("cso", "schemes/CSO.3.5.csv.zip");
        var folder = StackFolder.fromEnvironment();
        var traffic = new Traffic(folder);

        report("warm-up", traffic.asFastAsAnswered(phase), phase);
        double capacity = report("capacity", traffic.asFastAsAnswered(phase), phase);
        var memory = new ArrayList<Long>();
        for (int step = 1; step <= STEPS; step++) {
            report("steady " + step, traffic.at(STEADY * capacity, seconds / STEPS), seconds / STEPS);
            memory.add(residentMemory());
        }
        Traffic.Tally overload = traffic.at(2 * capacity, phase);
        report("twice", overload, phase);
        Traffic.Tally after = traffic.at(STEADY * capacity, phase);
        report("afterwards", after, phase);

        Terminal.print("A refusal took " + overload.shed());
        folder.running()
                .parts()
                .forEach(part -> Terminal.print(
                        String.format(Locale.ROOT, "%-18s %,6d MB at its peak", part.name(), Parts.peakMemory(part))));

        check(
                Collections.max(memory.subList(STEPS / 2, STEPS))
                        <= MAX_GROWTH * Collections.max(memory.subList(0, STEPS / 2)),
                "Memory grew by more than a tenth from the first half to the second.");
        check(overload.shed().count() > 0, "Nothing was shed at twice the capacity.");
        check(after.shed().count() == 0, "Requests were still shed afterwards.");
        faults.stream().distinct().limit(20).forEach(Terminal::say);
        return faults.isEmpty() ? 0 : 1;
    }

    /** Gives the answers a second. */
    private double report(String name, Traffic.Tally tally, int duration) {
        double rate = (double) tally.answered().count() / duration;
        Terminal.print(String.format(
                Locale.ROOT,
                "%-11s %6.1f/s answered, soon or late, %6d shed %4d failed %6d MB   %s",
                name,
                rate,
                tally.shed().count(),
                tally.failures().size(),
                residentMemory(),
                tally.answered()));
        faults.addAll(tally.failures());
        return rate;
    }

    private void check(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    private static long residentMemory() {
        return StackFolder.fromEnvironment().running().parts().stream()
                .mapToLong(Parts::residentMemory)
                .sum();
    }
}
