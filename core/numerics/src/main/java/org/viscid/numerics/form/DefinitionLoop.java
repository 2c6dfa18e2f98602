package org.viscid.numerics.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;

/** Fills intermediate arrays. */
final class DefinitionLoop extends BlockLoop {

    private DefinitionLoop(Points points, List<CellBlock> run, Map<Intermediate, Formula> formulas) {
        super(points, run, List.copyOf(formulas.values()));
        Intermediate[] arrays = formulas.keySet().toArray(new Intermediate[0]);
        Restriction[][] targets = run.stream()
                .map(block -> Stream.of(arrays)
                        .map(array -> block.restriction(array.numbering(), SamplingTable.shift(0).locals, 0))
                        .toArray(Restriction[]::new))
                .toArray(Restriction[][]::new);
        store(new StoredResults(
                blocks,
                targets,
                k -> arrays[k].storage(),
                k -> arrays[k].numbering().size()));
    }

    /** The loops in an order in which each finds what it reads. Arrays of one level on the same points share a loop. */
    static DefinitionLoop[] of(List<Intermediate> arrays) {
        Map<Integer, Map<Points, Map<Intermediate, Formula>>> levels = new TreeMap<>();
        for (Intermediate array : arrays) {
            for (Intermediate.Definition definition : array.definitions()) {
                levels.computeIfAbsent(array.level(), level -> new LinkedHashMap<>())
                        .computeIfAbsent(definition.points(), points -> new LinkedHashMap<>())
                        .put(array, definition.formula());
            }
        }
        List<DefinitionLoop> loops = new ArrayList<>();
        levels.values()
                .forEach(level -> level.forEach((points, formulas) ->
                        points.runs().forEach(run -> loops.add(new DefinitionLoop(points, run, formulas)))));
        return loops.toArray(new DefinitionLoop[0]);
    }

    static void runAll(DefinitionLoop[] loops, double t, double[] y) {
        for (DefinitionLoop loop : loops) {
            loop.run(t, y, false);
        }
    }
}
