package dev.intermission.sheets;

import dev.intermission.format.Names;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Column;
import dev.intermission.format.table.Table;
import dev.intermission.model.InvalidInputException;
import dev.intermission.reliability.fitting.Observation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of units, each with its age and whether it failed at that age. */
public record LifeSheet(List<Observation> observations, List<String> ignoredColumns) {
    private static final List<String> YES = List.of("1", "true", "yes", "y");
    private static final List<String> NO = List.of("0", "false", "no", "n");
    private static final List<String> FAILED = List.of("failed", "failure", "f");
    private static final List<String> SURVIVED =
            List.of("working", "survived", "censored", "suspended", "suspension", "s");
    private static final long MOST_IN_A_ROW = 1_000_000_000_000L;

    /** The user's own headings and words, where they differ from ours. An empty list of words means ours. */
    public record Mapping(
            @Nullable String age,
            @Nullable String failed,
            @Nullable String entryAge,
            @Nullable String count,
            List<String> failedWords,
            List<String> survivedWords) {
        public static final Mapping NONE = new Mapping(null, null, null, null, List.of(), List.of());

        /** The user's words come first, so that they can turn one of ours around. */
        private Map<String, Boolean> words(boolean yesMeansFailed) {
            Map<String, Boolean> words = new LinkedHashMap<>();
            failedWords.forEach(word -> words.put(Cell.keyword(word), true));
            for (String word : survivedWords) {
                if (Boolean.TRUE.equals(words.put(Cell.keyword(word), false))) {
                    throw new InvalidInputException("", Names.quote(word) + " cannot mean both failed and survived");
                }
            }
            if (failedWords.isEmpty()) {
                Stream.concat((yesMeansFailed ? YES : NO).stream(), FAILED.stream())
                        .forEach(word -> words.putIfAbsent(word, true));
            }
            if (survivedWords.isEmpty()) {
                Stream.concat((yesMeansFailed ? NO : YES).stream(), SURVIVED.stream())
                        .forEach(word -> words.putIfAbsent(word, false));
            }
            return words;
        }
    }

    public static LifeSheet read(byte[] bytes, Mapping mapping, Table.Hints hints) {
        Column age = Column.number("age").mandatory().headed(mapping.age());
        Column failed = Column.text("failed", "censored", "isCensored", "suspended", "isSuspended")
                .mandatory()
                .headed(mapping.failed());
        Column entryAge = Column.number("entryAge", "entry").headed(mapping.entryAge());
        Column count = Column.number("count", "quantity", "qty").headed(mapping.count());

        Table table = Table.read(bytes, "lives", List.of(age, failed, entryAge, count), hints);
        Optional<Boolean> yesMeansFailed = FailureHeading.yesMeansFailed(table.heading(failed));
        if (yesMeansFailed.isEmpty()
                && mapping.failedWords().isEmpty()
                && mapping.survivedWords().isEmpty()
                && table.rows().stream()
                        .map(row -> Cell.keyword(row.get(failed).text()))
                        .anyMatch(word -> YES.contains(word) || NO.contains(word))) {
            table.rejectHeading(
                    failed, "does 1 or yes mean that the unit failed, or that it survived? Give the words for each");
            table.throwIfFaulty();
        }
        Map<String, Boolean> words = mapping.words(yesMeansFailed.orElse(true));
        List<Observation> observations = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            observation(row.get(age), row.get(failed), row.get(entryAge), row.get(count), words)
                    .ifPresent(observations::add);
        }
        table.throwIfFaulty();
        return new LifeSheet(observations, table.ignoredColumns());
    }

    private static Optional<Observation> observation(
            Cell ageCell, Cell failedCell, Cell entryCell, Cell countCell, Map<String, Boolean> words) {
        double age = ageCell.number();
        boolean failed = failedCell.choice(words);
        double entry = entryCell.isBlank() ? 0 : entryCell.number();
        long count = countCell.isBlank() ? 1 : countCell.whole();
        if (ageCell.isRejected() || failedCell.isRejected() || entryCell.isRejected()) {
            return Optional.empty();
        }
        if (count > MOST_IN_A_ROW) {
            countCell.reject("must be at most " + MOST_IN_A_ROW);
        } else if (entry > age) {
            entryCell.reject("the unit entered at " + Names.plain(entry) + ", after its age of " + Names.plain(age));
        } else if (failed && age == 0) {
            ageCell.reject("a failure at age 0 fits no lifetime; leave out a unit that never worked");
        } else {
            return Optional.of(
                    failed ? new Observation(entry, age, age, count) : Observation.survivor(entry, age, count));
        }
        return Optional.empty();
    }
}
