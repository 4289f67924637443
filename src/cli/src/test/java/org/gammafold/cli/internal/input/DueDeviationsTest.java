package org.gammafold.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DueDeviationsTest extends Samples {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "customer,deviation\n1,12\n2,0.5\n3,99\n",
                "Deviations for Monday\n\nDeviation (min);Customer\n0,5;2\n;\n12;1",
                "sep=;\ncustomer;deviation;\n 1 ; 12.0 ;\n2;0.5;",
                "\ufeff\"CUSTOMER\",\"note\",\"DEVIATION\"\r\n\"1\",\"two\nlines, too\",\"12\"\r\n2,,\"0,5\"",
                "customer\tdeviation\n1\t12\n2\t.5"
            })
    void readsOrdinarySpellingsAlike(String text) {
        assertThat(read(file(text))).isEqualTo(Map.of(1, 120L, 2, 5L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200.5", "1.200,5", "1 200,5", "1200.5"})
    void readsThousandsWhereTheyLeaveNoDoubt(String number) {
        assertThat(read(file("customer;deviation\n1;" + number))).isEqualTo(Map.of(1, 12_005L));
    }

    @Test
    void namesTheLineOfAFault() {
        assertRefused(DueDeviationsTest::read, "1,12\n2,5", 1, "header with the columns customer,deviation");
        assertRefused(DueDeviationsTest::read, "customer,deviation\n1,12\n\n2", 4, "no value for deviation");
        assertRefused(DueDeviationsTest::read, "customer,deviation\n1,12\n1,5", 3, "already has a row, in line 2");
        assertRefused(DueDeviationsTest::read, "customer,deviation\n1,12,5", 2, "more cells");
        assertRefused(DueDeviationsTest::read, "customer;deviation\n1;1,200", 2, "has a comma");
        assertRefused(DueDeviationsTest::read, "customer,deviation\n1,\"12\n2,5", 2, "quotation marks");
        assertRefused(DueDeviationsTest::read, "customer,deviation\n0,12", 2, "is the depot");
        assertRefused(DueDeviationsTest::read, "customer;deviation\n1;1.200", 2, "could be thousands");
        assertRefused(DueDeviationsTest::read, "# Monday\ncustomer,deviation\n#REF!,12", 3, "is not a number");
    }

    private static Map<Integer, Long> read(Path file) {
        return DueDeviations.read(file, 2, Unit.TENTHS);
    }
}
