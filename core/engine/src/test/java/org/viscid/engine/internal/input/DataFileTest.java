package org.viscid.engine.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.viscid.api.InputException;

class DataFileTest {
    private static final double[][] CLEAN = {{0, 0.5, 1}, {0.001, -1.25, 2}};

    static Stream<String> savedForms() {
        return Stream.of(
                "0,0.001\n0.5,-1.25\n1,2",
                "x,u\n0, 0.001\n\n0.5 , -1.25,\n,\n1,2\n",
                "Messung vom Mai\nx;u\n0;0,001\n0,5;-1,25\n;\n1;2\n",
                "0;0.001\n0.5;-1.25\n1;2",
                "0\t1e-3\n0,5\t\u22121,25\n1\t2",
                "1D Burgers\n2024 run with the new probe\n# note\n  0.0D+00   1.0D-3\n  .5 -1.25d0\n% note\n  1. +2\n",
                "\"x\",\"u\"\n\"0\",\"0.001\"\n\"0.5\",\"-1.25\"\n\"1\",\"2\"");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everyUsualFormGivesTheSameNumbers(String text) {
        assertThat(DataFile.parse(text, 2)).isDeepEqualTo(CLEAN);
    }

    @Test
    void aHeaderMayPutXLast() {
        assertThat(DataFile.parse("u,x\n0.001,0\n-1.25,0.5\n2,1", 2)).isDeepEqualTo(CLEAN);
    }

    @Test
    void commasThatCouldMarkThousandsAreRefused() {
        assertThatThrownBy(() -> DataFile.parse("0\t950\n1\t1,250", 2)).hasMessageContaining("thousands");
    }

    @Test
    void aSingleColumnMayHaveDecimalCommas() {
        assertThat(DataFile.parse("x\n0\n0,5\n1", 1)[0]).containsExactly(CLEAN[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,1/0.5,nan/1,2 | 2
            nan,1/0.5,1/1,2 | 1
            0,abc/0.5,1/1,2 | 1
            0,1/0,5,1,5/1,2 | 2
            0;1,5/1.000;2/2;3 | 2
            0 1/0.5/1 2 | 2
            0 1/0.5 1e999/1 2 | 2
            0 1/1 2/end of data | 3
            """)
    void aDoubtfulRowIsRefusedByItsLine(String rows, int line) {
        assertThatThrownBy(() -> DataFile.parse(rows.replace('/', '\n'), 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line " + line + ":");
    }

    @Test
    void damagedTextGivesFiniteColumnsOrOurOwnError() {
        SplittableRandom random = new SplittableRandom(5);
        List<String> forms = savedForms().toList();
        String alphabet = "0123456789.,;eEdD+- \t\n\"#x";
        int refused = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder text = new StringBuilder(forms.get(trial % forms.size()));
            text.setCharAt(random.nextInt(text.length()), (char) random.nextInt(trial % 2 == 0 ? 128 : 65_536));
            text.insert(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
            try {
                assertThat(Stream.of(DataFile.parse(text.toString(), 2)).flatMapToDouble(Arrays::stream))
                        .allMatch(Double::isFinite);
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1_000, 19_900);
    }
}
