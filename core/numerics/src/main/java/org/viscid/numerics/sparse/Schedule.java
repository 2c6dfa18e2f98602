package org.viscid.numerics.sparse;

import java.util.ArrayList;
import java.util.List;

/** The assembly tree in waves of independent runs of nodes: whole subtrees first, then the nodes above, by height. */
final class Schedule {
    /** More subtrees than threads, so that unequal ones even out. */
    private static final int SUBTREES_PER_THREAD = 4;

    /** The nodes from first to last, which one thread takes in order. */
    record Run(int first, int last) {}

    private Schedule() {}

    static Run[][] waves(List<AssemblyTree.Node> nodes, int threads) {
        int root = nodes.size() - 1;
        int[] first = new int[nodes.size()];
        int[] height = new int[nodes.size()];
        int largest = threads == 1 ? nodes.size() : Math.max(1, nodes.size() / (SUBTREES_PER_THREAD * threads));
        List<List<Run>> waves = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i <= root; i++) {
            int[] children = nodes.get(i).children;
            first[i] = children.length == 0 ? i : first[children[0]];
            if (i - first[i] >= largest) {
                for (int child : children) {
                    height[i] = Math.max(height[i], height[child] + 1);
                    if (height[child] == 0) {
                        waves.get(0).add(new Run(first[child], child));
                    }
                }
                if (height[i] == waves.size()) {
                    waves.add(new ArrayList<>());
                }
                waves.get(height[i]).add(new Run(i, i));
            }
        }
        if (height[root] == 0) {
            waves.get(0).add(new Run(0, root));
        }
        return waves.stream().map(wave -> wave.toArray(Run[]::new)).toArray(Run[][]::new);
    }
}
