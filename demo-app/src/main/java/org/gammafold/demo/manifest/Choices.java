package org.gammafold.demo.manifest;

import java.util.List;
import java.util.stream.Stream;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.day.Spelling;
import org.gammafold.text.internal.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a broker's layout. It holds nothing about a patient.
 *
 * @param columns the name of a {@link Field} for each column, or an empty text to leave it out; null to recognise them
 * @param dateOrder null to go by the dates
 */
public record Choices(
        @Nullable List<String> columns,
        List<Meaning> words,
        @Nullable DateOrder dateOrder) {
    public static final Choices NONE = new Choices(null, List.of(), null);

    /** What a word for a mobility or a status stands for. */
    public record Meaning(Field field, String word, String meaning) {
        public Meaning {
            word = Fields.cut(word, 200);
            if ((field != Field.MOBILITY && field != Field.STATUS)
                    || !Glossary.answersFor(field).contains(String.valueOf(meaning))) {
                throw Refusal.invalid(
                        "\"%s\" cannot mean %s as a %s. Give a MOBILITY one of %s, or a STATUS one of %s.",
                        word, meaning, field, Glossary.answersFor(Field.MOBILITY), Glossary.answersFor(Field.STATUS));
            }
        }

        boolean isFor(Field other, String cell) {
            return field == other && Spelling.letters(word).equals(Spelling.letters(cell));
        }
    }

    public Choices {
        columns = columns == null ? null : Fields.list(columns, "columns");
        words = Fields.list(words, "words");
        Limits.check(words.size(), 500, "explained words");
        if (columns != null) {
            Limits.check(columns.size(), ManifestReader.MOST_COLUMNS + 1, "columns");
            columns.stream().map(String::strip).filter(name -> !name.isEmpty()).forEach(ColumnMap::fieldNamed);
        }
    }

    /** These choices, and the earlier ones where these say nothing. */
    Choices over(Choices earlier) {
        Stream<Meaning> kept = earlier.words.stream().filter(old -> meaningOf(old.field, old.word) == null);
        return new Choices(
                columns == null ? earlier.columns : columns,
                Stream.concat(kept, words.stream()).toList(),
                dateOrder == null ? earlier.dateOrder : dateOrder);
    }

    @Nullable
    String meaningOf(Field field, String cell) {
        return words.stream()
                .filter(each -> each.isFor(field, cell))
                .map(Meaning::meaning)
                .findFirst()
                .orElse(null);
    }
}
