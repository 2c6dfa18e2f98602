package org.viscid.app.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Table;

/**
 * Cells that each have a key in several directions, laid out as tables. A direction with one key goes into the title.
 * One with several that the layout lacks gets a table for each.
 */
final class Pivot {
    /** The direction of an error and its order. It has no heading of its own. */
    static final String ORDER = "order";

    private static final Key NONE = Key.word("");

    private record Cell(Map<String, Key> place, String text, boolean computed) {
        Key key(String direction) {
            return place.getOrDefault(direction, NONE);
        }

        List<Key> keys(List<String> directions) {
            return directions.stream().map(this::key).toList();
        }
    }

    private final Map<String, String> headings;
    private final Set<String> dependent;
    private final Map<String, Map<Object, Key>> keys = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> ranks = new HashMap<>();
    private final List<Cell> cells = new ArrayList<>();

    /**
     * @param headings of the directions that are not headed by their name as a formula
     * @param dependent the directions that mostly follow from others, and split a table only if they must
     */
    Pivot(Map<String, String> headings, Set<String> dependent) {
        this.headings = headings;
        this.dependent = dependent;
    }

    /** Keys are shown in the order in which they first come. */
    void add(Map<String, Key> place, String text) {
        add(place, text, true);
    }

    /** A number from elsewhere, which need not have all the keys of the computed ones. */
    void addPrinted(Map<String, Key> place, String text) {
        add(place, text, false);
    }

    private void add(Map<String, Key> place, String text, boolean computed) {
        Map<String, Key> own = new HashMap<>();
        place.forEach((direction, key) -> {
            own.put(
                    direction,
                    keys.computeIfAbsent(direction, any -> new HashMap<>()).computeIfAbsent(key.id(), any -> key));
            ranks.putIfAbsent(List.of(direction, key.id()), ranks.size());
        });
        cells.add(new Cell(own, text, computed));
    }

    boolean has(String direction, Key key) {
        return ranks.containsKey(List.of(direction, key.id()));
    }

    /** The title is made from the keys that a whole table shares, by direction. */
    List<Table> tables(Layout layout, Function<Map<String, Key>, String> title, String note) {
        List<String> placed = new ArrayList<>(layout.rows());
        placed.addAll(layout.columns());
        List<String> splits = new ArrayList<>();
        for (String direction : keys.keySet().stream()
                .sorted(Comparator.comparing(dependent::contains))
                .toList()) {
            if (!layout.has(direction)
                    && groups(cells, dependent.contains(direction) ? placed : List.of()).values().stream()
                            .anyMatch(group -> varies(group, direction))) {
                splits.add(direction);
                placed.add(direction);
            }
        }
        return groups(cells, splits).values().stream()
                .map(group -> table(group, layout, title, note))
                .toList();
    }

    private static boolean varies(List<Cell> group, String direction) {
        return group.stream()
                        .map(cell -> cell.key(direction))
                        .filter(key -> !key.equals(NONE))
                        .distinct()
                        .count()
                > 1;
    }

    private Map<List<Key>, List<Cell>> groups(List<Cell> all, List<String> directions) {
        Comparator<List<Key>> order = (a, b) -> Arrays.compare(ranks(directions, a), ranks(directions, b));
        return all.stream()
                .collect(Collectors.groupingBy(
                        cell -> cell.keys(directions), () -> new TreeMap<>(order), Collectors.toList()));
    }

    private int[] ranks(List<String> directions, List<Key> own) {
        return IntStream.range(0, own.size())
                .map(i ->
                        ranks.getOrDefault(List.of(directions.get(i), own.get(i).id()), Integer.MAX_VALUE))
                .toArray();
    }

    private Table table(List<Cell> group, Layout layout, Function<Map<String, Key>, String> title, String note) {
        List<String> down = shown(group, layout.rows());
        List<String> across = shown(group, layout.columns());
        Map<String, Key> shared = new LinkedHashMap<>();
        keys.keySet().stream()
                .filter(direction ->
                        !down.contains(direction) && !across.contains(direction) && !varies(group, direction))
                .filter(direction -> !dependent.contains(direction)
                        || group.stream()
                                .filter(cell -> cell.computed()
                                        && cell.place().keySet().stream().anyMatch(dependent::contains))
                                .allMatch(cell -> cell.place().containsKey(direction)))
                .forEach(direction -> group.stream()
                        .map(cell -> cell.key(direction))
                        .filter(key -> !key.equals(NONE))
                        .findFirst()
                        .ifPresent(key -> shared.put(direction, key)));
        List<String> stubs =
                down.stream().filter(direction -> !direction.equals(ORDER)).toList();
        List<List<Key>> columns = List.copyOf(groups(group, across).keySet());
        List<List<String>> rows = new ArrayList<>();
        Set<Integer> starts = new HashSet<>();
        List<Key> before = List.of();
        for (List<Cell> line : groups(group, down).values()) {
            List<Key> own = line.get(0).keys(stubs);
            List<String> row = new ArrayList<>();
            for (int i = 1; i <= own.size(); i++) {
                row.add(
                        !before.isEmpty() && own.subList(0, i).equals(before.subList(0, i))
                                ? ""
                                : own.get(i - 1).label());
            }
            if (!before.isEmpty() && !own.get(0).equals(before.get(0))) {
                starts.add(rows.size());
            }
            columns.forEach(column -> row.add(line.stream()
                    .filter(cell -> cell.keys(across).equals(column))
                    .map(Cell::text)
                    .findFirst()
                    .orElse("")));
            rows.add(row);
            before = own;
        }
        List<List<String>> header = Stream.concat(
                        stubs.stream()
                                .map(direction -> List.of(headings.getOrDefault(direction, Markup.math(direction)))),
                        columns.stream().map(column -> path(column, across)))
                .toList();
        return new Table(
                title.apply(shared),
                note,
                header,
                stubs.size(),
                rows,
                2 * starts.size() < rows.size() ? starts : Set.of(),
                false);
    }

    /** Those that vary, or else the last that the cells have. */
    private static List<String> shown(List<Cell> group, List<String> directions) {
        List<String> present = directions.stream()
                .filter(direction -> !direction.equals(ORDER)
                        && group.stream().anyMatch(cell -> cell.place().containsKey(direction)))
                .toList();
        boolean none = present.stream().noneMatch(direction -> varies(group, direction));
        return directions.stream()
                .filter(direction -> varies(group, direction)
                        || (none && present.indexOf(direction) == Math.max(0, present.size() - 1)))
                .toList();
    }

    /** An order takes the place of the heading above it. */
    private static List<String> path(List<Key> column, List<String> directions) {
        List<String> path = new ArrayList<>();
        for (int i = 0; i < column.size(); i++) {
            boolean order = directions.get(i).equals(ORDER);
            if (order && column.get(i).label().equals(ORDER) && !path.isEmpty()) {
                path.set(path.size() - 1, ORDER);
            } else if (!column.get(i).equals(NONE) && (!order || path.isEmpty())) {
                path.add(column.get(i).heading());
            }
        }
        return path.isEmpty() ? List.of("") : path;
    }
}
