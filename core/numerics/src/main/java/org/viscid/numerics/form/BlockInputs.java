package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.formula.FusedLoop;

/** Brings the inputs of a loop into its registers, block by block. What lies in one piece is read where it is. */
final class BlockInputs {
    private final Points.Input[] inputs;
    private final SamplingTable[] tables;
    private final Restriction[][] restrictions;
    private final int[] counts;

    /** Where the state is sampled much and its fields alternate: each field on its own. Otherwise empty. */
    private final double[][] separated;

    private final int stateSize;

    /** By block and then input: where it is read in place, or -1. Flat, to stay in the cache. */
    private final int[] places;

    BlockInputs(Points points, CellBlock[] blocks, List<Formula> formulas) {
        Numbering numbering = points.form().numbering();
        inputs = points.inputsOf(formulas).toArray(new Points.Input[0]);
        tables = Stream.of(inputs)
                .map(input -> blocks[0].table(input.sampling()))
                .toArray(SamplingTable[]::new);
        counts = Stream.of(blocks).mapToInt(CellBlock::count).toArray();
        int fields = numbering.fields();
        int cells = numbering.size() / fields;
        boolean separates = numbering instanceof LatticeNumbering
                && fields > 1
                && 2L * points.weights().length * counts[0] * blocks.length > cells
                && Stream.of(inputs).filter(input -> input.array() == null).count() > 2L * fields;
        separated = new double[separates ? fields : 0][cells];
        stateSize = separates ? cells : numbering.size();
        restrictions = new Restriction[blocks.length][inputs.length];
        for (int b = 0; b < blocks.length; b++) {
            for (int k = 0; k < inputs.length; k++) {
                Intermediate array = inputs[k].array();
                restrictions[b][k] = array == null && separates
                        ? blocks[b].restriction(((LatticeNumbering) numbering).scalar(), tables[k].locals, 0)
                        : blocks[b].restriction(
                                array == null ? numbering : array.numbering(), tables[k].locals, inputs[k].field());
            }
        }
        places = new int[blocks.length * inputs.length];
    }

    List<Variable> variables() {
        return Stream.of(inputs).map(Points.Input::variable).toList();
    }

    /** About the operations that sampling takes at one point. */
    int operations() {
        return Stream.of(tables).mapToInt(table -> 2 * table.locals.length).sum();
    }

    /** Finds what this loop can read in place. */
    void bind(FusedLoop loop) {
        Arrays.fill(places, -1);
        for (int b = 0; b < counts.length && loop.reach(counts[b]).isPresent(); b++) {
            int reach = loop.reach(counts[b]).orElseThrow();
            for (int k = 0; k < inputs.length; k++) {
                Intermediate array = inputs[k].array();
                int first = restrictions[b][k].contiguousFrom();
                if (tables[k].identity
                        && !sharesLocals(b, k + 1)
                        && first + reach
                                <= (array == null
                                        ? stateSize
                                        : array.numbering().size())) {
                    places[b * inputs.length + k] = first;
                }
            }
        }
    }

    /** Comes once for each state, before any block is loaded. */
    void begin(double[] y) {
        for (int field = 0; field < separated.length; field++) {
            double[] own = separated[field];
            for (int cell = 0, place = field; cell < own.length; cell++, place += separated.length) {
                own[cell] = y[place];
            }
        }
    }

    void load(int block, double[] y, FusedLoop.Registers registers, ThreadWorkspace workspace) {
        int count = counts[block];
        for (int k = 0; k < inputs.length; k++) {
            Intermediate array = inputs[k].array();
            double[] source = array != null ? array.storage() : separated.length > 0 ? separated[inputs[k].field()] : y;
            int first = places[block * inputs.length + k];
            if (first >= 0) {
                registers.readInPlace(k, source, first);
                continue;
            }
            SamplingTable table = tables[k];
            double[] local = table.identity ? registers.variable(k) : workspace.buffer(0, table.locals.length * count);
            if (sharesLocals(block, k)) {
                local = tables[k - 1].identity ? registers.variable(k - 1) : local;
            } else {
                restrictions[block][k].gather(source, local);
            }
            if (!table.identity) {
                table.sampling.multiply(local, count, table.differences, registers.variable(k), workspace);
            }
        }
    }

    /** Whether an input is sampled from what was gathered for the one before. */
    private boolean sharesLocals(int block, int k) {
        return k > 0
                && k < inputs.length
                && !tables[k].identity
                && restrictions[block][k].equals(restrictions[block][k - 1]);
    }
}
