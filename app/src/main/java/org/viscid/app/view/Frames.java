package org.viscid.app.view;

import java.util.List;
import java.util.stream.IntStream;
import org.viscid.api.solution.Frame;

/** Chooses among the output times, when there are too many to show. */
final class Frames {
    private static final int MOST_SLIDES = 41;

    private Frames() {}

    /** At most this many of the frames, evenly spread, with the first and the last. */
    static <T> List<T> spread(List<T> frames, int most) {
        return frames.size() <= most
                ? frames
                : IntStream.range(0, most)
                        .mapToObj(i -> frames.get(i * (frames.size() - 1) / (most - 1)))
                        .toList();
    }

    static List<Frame> slides(List<Frame> frames) {
        return spread(frames, MOST_SLIDES);
    }
}
