package org.viscid.plugins.hpadaptive.plane;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.viscid.api.mesh.TriangleGrid;

/** Triangles that can be refined. Immutable. */
interface PlaneMesh {
    /** The further halvings towards a singular node. */
    int GRADING = 3;

    TriangleGrid grid();

    /** Halves some edges, and grades the mesh along others towards the given one of their nodes. */
    PlaneMesh refined(BitSet edges, Map<Integer, Integer> singular);

    default PlaneMesh bisected() {
        BitSet all = new BitSet();
        all.set(0, grid().edgeCount());
        return refined(all, Map.of());
    }

    /** Any triangles, which are refined alike in all directions. */
    record Triangles(TriangleGrid grid) implements PlaneMesh {
        @Override
        public PlaneMesh refined(BitSet edges, Map<Integer, Integer> singular) {
            Set<Integer> nodes = Set.copyOf(singular.values());
            TriangleGrid finer = grid.refine(edges::get);
            for (int level = 0; level < GRADING && !nodes.isEmpty(); level++) {
                TriangleGrid last = finer;
                finer = last.refine(
                        edge -> nodes.contains(last.edgeNode(edge, 0)) || nodes.contains(last.edgeNode(edge, 1)));
            }
            return new Triangles(finer);
        }
    }
}
