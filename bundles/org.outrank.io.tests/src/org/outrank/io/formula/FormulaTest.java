package org.outrank.io.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.InputException;
import org.outrank.io.formula.Formula.Operand;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x=[Qty]*[min/pc]/0.8          | 375  | 20 x 15 / 0.8
            x = [a] - [b] - 1             | 4    | 20 - 15 - 1
            x=-[a]+2*([b]+.5)             | 11   | -20 + 2 x (15 + 0.5)
            x=Run time/60*[rate [EUR/h]]  | 5    | 20 / 60 x 15
            x=[a]/[b]/2*3e0               | 2    | 20 / 15 / 2 x 3
            """)
    void itCalculatesAndShowsHow(String text, double value, String spelled) {
        Formula formula = new Formula(text, List.of("run", "run time"));

        assertEquals(value, formula.calculate(20, 15), 1e-12);
        assertEquals(spelled, formula.spelled(operand -> operand == 0 ? "20" : "15"));
    }

    @Test
    void eachOperandIsAskedForOnce() {
        assertEquals(
                List.of(new Operand("time", false), new Operand("time", true)),
                new Formula("x=time+[time]*TIME", List.of("time")).operands());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a]",
                "x=",
                "x=[a",
                "x=Qty*2",
                "x=2^3",
                "x=sqrt(4)",
                "x=1,5",
                "x=(1",
                "x=1+",
                "x=()",
                "x=[a][b]",
                "x=1 2",
                "x=2(3)",
                "x=2**3",
                "x=[a](2)",
                "x=1e999"
            })
    void whatIsNoArithmeticIsRefused(String text) {
        assertTrue(assertThrows(InputException.class, () -> new Formula(text, List.of()))
                .getMessage()
                .contains(text));
    }

    @Test
    void aRequirementNamesTwoColumns() {
        assertEquals(new Requirement("Size [mm]", "Built in"), Requirement.parse("[Size [mm]] IN [Built in]"));
        assertEquals(Set.of("steel", "stainless steel", "brass"), Requirement.items("Steel, Stainless  steel|brass;"));
        assertThrows(InputException.class, () -> Requirement.parse("Material in Materials"));
    }
}
