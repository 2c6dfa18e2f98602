package org.viscid.engine.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viscid.api.InputException;

/** The headings and rows of a text, as a spreadsheet, an instrument or a Fortran program saves it. */
final class DataTable {
    /** The layout is judged from so many lines at the end, far from any title. */
    private static final int SAMPLE = 200;

    private static final int LONGEST_QUOTE = 80;
    private static final Pattern EMPTY = Pattern.compile("[\\s,;\"]*+");

    /** A spreadsheet's #N/A or #DIV/0! starts a faulty row, not a comment. */
    private static final Pattern COMMENT = Pattern.compile("^(?!#(N/A|NV\\b|[\\p{Lu}/0]++[!?]))[#%]++\\s*+");

    private static final Pattern WHOLLY_QUOTED = Pattern.compile("^\"([^\"]*+)\"$");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final Pattern UNIT = Pattern.compile("[(\\[].*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eEdD][-+]?\\d++)?");
    private static final Pattern MEANT_AS_NUMBER =
            Pattern.compile("(?i)[-+]?(nan|inf|infinity|o|\\p{L}[.,][\\do]++)|(?!.*\\p{L}{2})[^\\p{L}\\d]*+\\d.*");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private record Line(int number, String text) {
        boolean isComment() {
            return COMMENT.matcher(text).lookingAt();
        }

        InputException invalid(String expected, String advice) {
            String quote = text.substring(0, Math.min(text.length(), LONGEST_QUOTE));
            return new InputException(
                    "", "line " + number + ": expected " + expected + ", but found \"" + quote + "\"" + advice);
        }
    }

    private final Separator separator;
    private final List<String> typical;
    private final List<Line> rows;
    private final List<String> headings;
    private final BitSet numeric = new BitSet();

    /**
     * Throws if the rows are too few or differ in length.
     *
     * @param sought the headings that the reader knows, which tell the header from a title or a line of units
     * @param severalColumns whether the reader needs more than one
     */
    DataTable(String text, Collection<String> sought, boolean severalColumns) {
        List<Line> lines = lines(text);
        List<String> sample = lines.subList(Math.max(0, lines.size() - SAMPLE), lines.size()).stream()
                .filter(line -> !line.isComment())
                .map(Line::text)
                .toList();
        boolean commasInHeader = lines.stream()
                .limit(SAMPLE)
                .map(line -> Separator.COMMA.split(line.text()))
                .anyMatch(cells -> cells.size() > 1 && hasAny(cells, sought));
        separator = separator(sample, severalColumns || commasInHeader);
        typical = commonest(
                sample.stream()
                        .map(separator::split)
                        .filter(cells -> numbersIn(cells) > 0)
                        .toList(),
                List::size,
                List.of());
        int first = firstRow(lines);
        rows = lines.stream().skip(first).filter(line -> !line.isComment()).toList();
        headings = header(lines.subList(0, first), sought);
        for (Line row : rows) {
            List<String> cells = cells(row);
            if (!fits(cells)) {
                throw invalid(row, filled(typical) == 1 ? "one cell" : filled(typical) + " cells, as on other lines");
            }
            IntStream.range(0, cells.size())
                    .filter(column -> !numeric.get(column) && isNumber(cells.get(column)))
                    .forEach(numeric::set);
        }
        if (rows.size() < 2 || numeric.isEmpty()) {
            throw new InputException("", "there are fewer than two rows of numbers");
        }
    }

    private static List<Line> lines(String text) {
        List<Line> lines = new ArrayList<>();
        String[] all = text.replace('\u2212', '-').replace('\u00a0', ' ').split("\n", -1);
        for (int i = 0; i < all.length; i++) {
            if (!EMPTY.matcher(all[i]).matches()) {
                lines.add(new Line(i + 1, WHOLLY_QUOTED.matcher(all[i].strip()).replaceFirst("$1")));
            }
        }
        return lines;
    }

    /** That of most rows, so that a faulty row is the one that gets the blame. */
    private static Separator separator(List<String> sample, boolean pairs) {
        List<String> telling = sample.stream()
                .filter(line -> !Separator.isUndecided(line))
                .filter(line -> {
                    List<String> cells = Separator.of(line).split(line);
                    return 2 * numbersIn(cells) > filled(cells);
                })
                .toList();
        String row = commonest(telling, Separator::of, sample.isEmpty() ? "" : sample.get(sample.size() - 1));
        return pairs && Separator.isUndecided(row) ? Separator.COMMA : Separator.of(row);
    }

    /** The last element of the most frequent kind. */
    private static <T> T commonest(List<T> elements, Function<T, Object> kind, T fallback) {
        Map<Object, Long> counts = elements.stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
        Comparator<T> frequency = Comparator.comparing(element -> counts.getOrDefault(kind.apply(element), 0L));
        return elements.stream()
                .reduce((earlier, later) -> frequency.compare(earlier, later) > 0 ? earlier : later)
                .orElse(fallback);
    }

    /** A line that may be a mistyped row counts as a row, unless a header follows it and makes a title of it. */
    private int firstRow(List<Line> lines) {
        int first = lines.size();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isComment()) {
                continue;
            }
            List<String> cells = cells(lines.get(i));
            if (isHeader(cells)) {
                first = lines.size();
            } else if (fits(cells) && numbersIn(cells) >= Math.min(2, filled(cells))) {
                return Math.min(first, i);
            } else if (mayBeRow(cells)) {
                first = Math.min(first, i);
            }
        }
        return first;
    }

    private boolean mayBeRow(List<String> cells) {
        boolean wordless = cells.stream().noneMatch(WORD.asPredicate());
        return numbersIn(cells) > 0
                ? fits(cells) || wordless
                : fits(cells) && wordless && cells.stream().anyMatch(MEANT_AS_NUMBER.asMatchPredicate());
    }

    /** Beside x, the headings of a wide table may be numbers, such as times. */
    private boolean isHeader(List<String> cells) {
        return fits(cells)
                && filled(cells) >= filled(typical)
                && (cells.stream().noneMatch(MEANT_AS_NUMBER.asMatchPredicate())
                        || (filled(cells) > 2
                                && hasAny(cells.subList(0, 1), List.of("x"))
                                && isNumber(typical.get(0))));
    }

    private List<String> header(List<Line> above, Collection<String> sought) {
        List<List<String>> headers =
                above.stream().map(this::cells).filter(this::isHeader).toList();
        return headers.stream()
                .reduce((earlier, later) -> hasAny(earlier, sought) && !hasAny(later, sought) ? earlier : later)
                .orElse(List.of());
    }

    private List<String> cells(Line line) {
        return separator.split(COMMENT.matcher(line.text()).replaceFirst(""));
    }

    /** Empty cells at the end of a row may be written or not. */
    private boolean fits(List<String> cells) {
        return cells.size() == typical.size() || filled(cells) == filled(typical);
    }

    private static int filled(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    private static long numbersIn(List<String> cells) {
        return cells.stream().filter(DataTable::isNumber).count();
    }

    private static boolean hasAny(List<String> cells, Collection<String> names) {
        return names.stream().anyMatch(name -> !named(cells, name).isEmpty());
    }

    private static List<Integer> named(List<String> cells, String name) {
        List<Integer> alike = IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).equalsIgnoreCase(name)
                        || UNIT.matcher(cells.get(i)).replaceFirst("").strip().equalsIgnoreCase(name))
                .boxed()
                .toList();
        List<Integer> same =
                alike.stream().filter(i -> cells.get(i).equals(name)).toList();
        return same.isEmpty() ? alike : same;
    }

    private InputException invalid(Line row, String expected) {
        return row.invalid(expected, row.equals(rows.get(0)) ? "; if that is a title, start it with #" : "");
    }

    /** The columns with this heading or, failing that, with it in another letter case or before a unit. */
    List<Integer> named(String name) {
        return named(headings, name);
    }

    boolean hasHeader() {
        return !headings.isEmpty();
    }

    /** The heading of a column; empty if it has none. */
    String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    /** The columns that hold any number. */
    List<Integer> numeric() {
        return numeric.stream().boxed().toList();
    }

    /** The numbers of these columns. The other columns may hold anything. */
    double[][] numbers(int... columns) {
        double[][] numbers = new double[columns.length][rows.size()];
        boolean points = false;
        boolean commas = false;
        boolean decimalCommas = false;
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = cells(rows.get(i));
            for (int k = 0; k < columns.length; k++) {
                String cell = columns[k] < cells.size() ? cells.get(columns[k]) : "";
                numbers[k][i] = isNumber(cell)
                        ? Double.parseDouble(
                                cell.replace(',', '.').replace('d', 'e').replace('D', 'e'))
                        : Double.NaN;
                if (!Double.isFinite(numbers[k][i])) {
                    throw invalid(rows.get(i), "a number in column " + (columns[k] + 1));
                }
                points |= cell.contains(".");
                commas |= cell.contains(",");
                decimalCommas |=
                        cell.contains(",") && !MAYBE_THOUSANDS.matcher(cell).matches();
                if (points && commas) {
                    throw rows.get(i).invalid("the same decimal mark throughout", "");
                }
            }
        }
        if (commas && !decimalCommas) {
            throw new InputException(
                    "",
                    "the commas could mark either decimals or thousands; write decimal points, and no marks for "
                            + "thousands");
        }
        return numbers;
    }
}
