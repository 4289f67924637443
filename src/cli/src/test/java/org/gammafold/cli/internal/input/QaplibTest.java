package org.gammafold.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QaplibTest extends Samples {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2\n\n1 2\n3 4\n\n5 6\n7 8\n",
                "2 3000000000\n1 2\n3 4\n5 6\n7 8",
                "2 1 2 3\n4 5\t6 7 8",
                "Two wards\n2\n1,2\n3,4\n5, 6\n7;8\nEOF"
            })
    void readsRowsHoweverTheyWrap(String text) {
        assertThat(Qaplib.read(file(text))).containsExactly(new long[][] {{1, 2}, {3, 4}}, new long[][] {{5, 6}, {7, 8}
        });
    }

    @Test
    void readsDeviationsInTenths() {
        assertThat(Qaplib.readDeviations(file("2\n0 1.5\n2 0"), 2)).isEqualTo(new long[][] {{0, 15}, {20, 0}});
    }

    @Test
    void namesTheLineOfAFault() {
        assertRefused(Qaplib::read, "2\n1 2\n3 4\n5 6\n7", 5, "after 3 of the 4 numbers of the second matrix");
        assertRefused(Qaplib::read, "2\n1 2\n3 4\n5 6\n7 8\n9", 6, "more numbers");
        assertRefused(Qaplib::read, "2\n1 2\n3 x\n5 6\n7 8", 3, "(\"x\") is not a number");
        assertRefused(Qaplib::read, "1000000000\n1 2", 1, "past the limit of 500");
        assertRefused(Qaplib::read, "C101\nVEHICLE", 1, "Expected the size");
        assertRefused(file -> Qaplib.readDeviations(file, 3), "2\n1 2\n3 4", 1, "that of the instance, 3");
    }
}
