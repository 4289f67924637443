package org.gammafold.demo.address;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressIndexTest {

    private static final AddressIndex INDEX = new AddressIndex(
            """
    HOUSE|North Elm Street|12|55001|Testville|0
    HOUSE|North Elm Street|12|55002|Sampleton|1
    HOUSE|South Elm Street|12|55001|Testville|2
    HOUSE|15th Avenue|7;9|55001|Testville|3
    HOUSE|Sankt-Jürgen-Straße|3 a|91054|Probstadt|4
    HOUSE|Sankt-Jürgen-Straße|3|91054|Probstadt|5
    HOUSE|Musterweg|1|||6
    VILLAGE|Kleindorf||||6
    CLINIC|St. Mary's Medical Center|||Testville|7
    STREET|Mustersweg||||6
    """.lines().map(line -> line.split("\\|", -1)).map(part -> new MapEntry(
                    MapEntry.Kind.valueOf(part[0]), part[1], part[2], part[3], part[4], Integer.parseInt(part[5]), 0)).toList());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    12 N. Elm St, Testville, MN 55001-1234     | 0 |
    12 n elm st apt 4B sampleton               | 1 |
    Rose Home, 12 South Elm Stret, Testville   | 2 |
    9 15th Ave #3, 55001                       | 3 |
    St.-Juergen-Str. 3A, 91054 Probstadt       | 4 |
    Probstadt, Sankt Jürgenstr.3               | 5 |
    Musterweg 1, Kleindorf                     | 6 |
    Saint Marys Med Ctr, Testville             | 7 |
    12 North Elm Street                        |   | more than one place
    12 Elm St, Testville                       |   | similar name
    14 S Elm St, Testville                     | 2 | house number
    12 S Elm St, Sampleton                     |   | similar name
    9 15th Ave, Sampleton                      | 3 | another town
    Mustersweg 1, Kleindorf                    | 6 | house number
    Mary's Medical                             | 7 | similar name
    """)
    void isSureOnlyIfNothingSpeaksAgainstIt(String typed, Double latitude, String doubt) {
        Match match = INDEX.find(typed).orElseThrow();

        assertThat(String.valueOf(match.doubt())).contains(String.valueOf(doubt));
        if (latitude != null) {
            assertThat(match.lat()).isEqualTo(latitude);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"9 16th Ave, Testville", "Home", "12", ",", "Ärztehaus 99999999999999999999"})
    void findsNothingForWhatTheMapLacks(String typed) {
        assertThat(INDEX.find(typed)).isEmpty();
    }
}
