package org.topicary.cli.terminal;

import org.jspecify.annotations.Nullable;

/** One line that is redrawn on a terminal. Elsewhere, each stage is named once. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;
    private static final int LONGEST_STAGE = 52;
    private static final String ERASE_LINE = "\r\033[K";

    private final boolean live = Boolean.getBoolean("topicary.terminal");
    private String stage = "";
    private int frame;

    public void show(String stage, long done, @Nullable Long total) {
        if (live) {
            String count = total == null ? String.format("%,d", done) : String.format("%,d of %,d", done, total);
            Invocation.current()
                    .err()
                    .print(ERASE_LINE + "[" + bar(done, total) + "] " + oneLine(stage) + (done > 0 ? " " + count : ""));
        } else if (!stage.equals(this.stage)) {
            Terminal.say("  " + stage);
        }
        this.stage = stage;
    }

    @Override
    public void close() {
        clear();
    }

    /** Makes way for other output. */
    public void clear() {
        if (live) {
            Invocation.current().err().print(ERASE_LINE);
        }
    }

    private String bar(long done, @Nullable Long total) {
        if (total == null || total == 0) {
            int at = frame++ % WIDTH;
            return " ".repeat(at) + "=" + " ".repeat(WIDTH - at - 1);
        }
        int full = (int) (WIDTH * Math.min(done, total) / total);
        return "=".repeat(full) + " ".repeat(WIDTH - full);
    }

    /** A line that wraps cannot be redrawn. */
    private static String oneLine(String stage) {
        String plain = stage.replaceAll("\\p{Cc}", " ");
        return plain.length() <= LONGEST_STAGE ? plain : "..." + plain.substring(plain.length() - LONGEST_STAGE + 3);
    }
}
