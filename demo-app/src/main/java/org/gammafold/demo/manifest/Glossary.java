package org.gammafold.demo.manifest;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Spelling;
import org.jspecify.annotations.Nullable;

/** What a list's words for a mobility or a status mean. It keeps one question for each word that it does not know. */
final class Glossary {
    static final String ACTIVE = "ACTIVE";
    static final String CANCELLED = "CANCELLED";

    private static final Pattern CANCELLATION =
            Pattern.compile("\\b(cancel\\w*|canc|cxl?d?|cncl|deleted?|void(ed)?|no ?show|storn\\w*|abgesagt)\\b");
    private static final Pattern DENIAL = Pattern.compile("\\b(not|non?|un|nicht) (cancel|storn)|uncancel");
    private static final Pattern UNDECIDED =
            Pattern.compile("pending|request|possib|maybe|revers|undo|withdr|denied|reject|angefragt");
    private static final Pattern IN_FORCE = Pattern.compile(
            "((trip|ride) )?(new|modified|changed|updated?|add(ed)?|active|open|scheduled|unscheduled|booked|confirmed|accepted|approved|authorized|assigned|unassigned|dispatched|pending|requested|planned|ready|ok|will ?call|unchanged|neu|offen|geplant|geandert|bestatigt|aktiv)");

    private final Choices choices;
    private final Map<String, Manifest.Question> questions = new LinkedHashMap<>();

    Glossary(Choices choices) {
        this.choices = choices;
    }

    static List<String> answersFor(Field field) {
        return field == Field.STATUS
                ? List.of(ACTIVE, CANCELLED)
                : Arrays.stream(Mobility.values()).map(Mobility::name).toList();
    }

    /** Null for a word that is not known. */
    @Nullable
    Mobility mobility(String cell) {
        String answer = choices.meaningOf(Field.MOBILITY, cell);
        return answer == null ? MobilityWords.read(cell) : Mobility.valueOf(answer);
    }

    /** A trip with a status that is not known stays in the plan, and the word is asked about. */
    boolean isCancelled(String status) {
        String answer = choices.meaningOf(Field.STATUS, status);
        if (answer != null) {
            return answer.equals(CANCELLED);
        }
        String words = String.join(" ", Spelling.words(status));
        if (words.isEmpty()
                || DENIAL.matcher(words).find()
                || IN_FORCE.matcher(words).matches()) {
            return false;
        }
        if (saysCancelled(status)) {
            return true;
        }
        ask(Field.STATUS, status);
        return false;
    }

    static boolean saysCancelled(String text) {
        String words = String.join(" ", Spelling.words(text));
        return CANCELLATION.matcher(words).find()
                && !UNDECIDED.matcher(words).find()
                && !DENIAL.matcher(words).find();
    }

    void ask(Field field, String word) {
        questions.merge(
                field + Spelling.letters(word),
                new Manifest.Question(field, word, 1, answersFor(field)),
                (first, again) -> new Manifest.Question(field, first.word(), first.rows() + 1, first.answers()));
    }

    List<Manifest.Question> questions() {
        return List.copyOf(questions.values());
    }
}
