package org.viscid.plugins.centralfd;

import java.util.List;

/** The weights of the nodes from {@code first} on in three differences at one node. Each set sums to zero. */
final class Stencil {
    final int first;
    final double[] slope;
    final double[] curvature;

    /**
     * The highest divided difference, scaled to answer a sawtooth as strongly as the slope does. A lopsided slope feeds
     * the sawtooth, and this takes as much out again. It vanishes in a symmetric stencil.
     */
    final double[] damping;

    Stencil(int first, double[] slope, double[] curvature, double[] damping) {
        this.first = first;
        this.slope = slope;
        this.curvature = curvature;
        this.damping = damping;
    }

    /** The stencil of any node. */
    static Stencil at(Nodes nodes, int node) {
        if (!nodes.isJoint(node)) {
            return inCell(nodes, node, node);
        }
        boolean periodic = nodes.grid().isPeriodic();
        if (!periodic && (node == 0 || node == nodes.count() - 1)) {
            return inCell(nodes, node, Math.max(0, node - 1));
        }
        return joined(inCell(nodes, node, node - 1), inCell(nodes, node, node), node);
    }

    private static Stencil inCell(Nodes nodes, int node, int cell) {
        return new Interpolant(nodes, nodes.window(cell, node - nodes.order() / 2, nodes.order() + 1)).stencil(node);
    }

    /** As in a finite element, the jump of the slope counts as curvature. As damping, it makes convection upwind. */
    private static Stencil joined(Stencil left, Stencil right, int node) {
        int size = 2 * left.size() - 1;
        Stencil joint = new Stencil(left.first, new double[size], new double[size], new double[size]);
        double length = left.endLength(node) + right.endLength(node);
        for (Stencil side : List.of(left, right)) {
            double share = side.endLength(node) / length;
            double normal = side.first < node ? 1 : -1;
            for (int j = 0; j < side.size(); j++) {
                int k = side.first - joint.first + j;
                joint.slope[k] += side.slope[j] / 2;
                joint.curvature[k] += share * side.curvature[j] - normal * side.slope[j] / length;
                joint.damping[k] += normal * side.slope[j] / 2;
            }
        }
        return joint;
    }

    int size() {
        return slope.length;
    }

    /** The length that the end node of a block stands for. Summation by parts ties it to the node's own weight. */
    double endLength(int node) {
        return 0.5 / Math.abs(slope[node - first]);
    }

    /** The farthest that the stencil reaches from its node. */
    int reach(int node) {
        return Math.max(node - first, first + size() - 1 - node);
    }
}
