package org.viscid.app.report.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.api.Citation;
import org.viscid.app.report.Markup;

class TexTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "eps = 2^-4; $\\varepsilon=2^{-4}$",
                "u_t + dx(k1*u^(p + 1)); $u_{t}+\\partial_{x}(k_{1}\\,u^{p+1})$",
                "1.5e-07*sqrt(2**x^2); $1.5{\\times}10^{-7}\\,\\sqrt{2^{x^{2}}}$",
                "1/Re*u; $1/\\mathrm{Re}\\cdotu$",
                "a)%}; $a)\\mbox{\\%}\\mbox{\\ensuremath{\\rbrace}}$"
            })
    void formulasAreSetAsMathematics(String formula, String tex) {
        assertThat(Tex.of(Markup.math(formula)).replace(" ", "")).isEqualTo(tex);
    }

    @Test
    void theYearIsNotAPageNumber() {
        assertThat(Bibliography.of(List.of(
                        new Citation("A", "T", "J. 3 (1950) 1901-1930"),
                        new Citation("B", "U", "J. 4, 1990-2001, 2023"),
                        new Citation("C", "V", "J. 5, 1990-2001"))))
                .contains("year = {1950}", "{J. 3 1901-1930}", "year = {2023}")
                .doesNotContain("year = {2001}", "year = {1990}");
    }
}
