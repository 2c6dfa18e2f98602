package org.viscid.app.console;

import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar that appears once a task has taken a second, so that short runs do not pay for it. Thread-safe. */
public final class Progress implements AutoCloseable {
    private static final long DELAY_NANOSECONDS = 1_000_000_000;
    private static final int WIDTH = 78;
    private static final int TICKS = 1000;

    private final String task;
    private final boolean visible;
    private final long begin = System.nanoTime();
    private @Nullable ProgressBar bar;

    Progress(String task, boolean visible) {
        this.task = task;
        this.visible = visible;
    }

    /** Reports the fraction of the task that is done. */
    public void reached(double fraction) {
        if (visible && System.nanoTime() - begin > DELAY_NANOSECONDS) {
            show((long) (fraction * TICKS));
        }
    }

    private synchronized void show(long ticks) {
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(TICKS)
                    .startsFrom(ticks, Duration.ofNanos(System.nanoTime() - begin))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.stepTo(ticks);
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
