package dev.intermission.web.console.frame;

import dev.intermission.fleet.Defect;
import dev.intermission.model.AssetType;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One choice of a list. */
public record Option(String value, String label) {
    /** No id can hold it. */
    private static final String JOINT = "\t";

    /** Beyond this, the members of a crew entry are too many to choose from one by one. */
    private static final int MOST_MEMBERS = 50;

    private static final int LONGEST_DEFECT = 60;

    /** A choice of two ids at once, such as a component and its action. */
    public static Option pair(String first, String second, String label) {
        return new Option(joined(first, second), label);
    }

    public static String joined(String first, @Nullable Object second) {
        return second == null ? first : first + JOINT + second;
    }

    /** None for a blank, one for a plain choice and two for a pair. */
    public static List<String> parts(String value) {
        return value.isBlank() ? List.of() : List.of(value.split(JOINT, 2));
    }

    /** The value that {@link #people} gives one member of the entry, or with no number all of them. */
    public static String person(Crew entry, @Nullable Integer member) {
        return joined(entry.id(), entry.count() == 1 ? Integer.valueOf(1) : member);
    }

    /** Each person, and before several who are alike, all of them together under a word such as "any". */
    public static List<Option> people(List<Crew> crew, @Nullable String together) {
        List<Option> options = new ArrayList<>();
        for (Crew entry : crew) {
            if (entry.count() > 1 && together != null) {
                options.add(new Option(entry.id(), entry.id() + " (" + together + ")"));
            }
            IntStream.rangeClosed(1, Math.min(entry.count(), MOST_MEMBERS))
                    .forEach(number -> options.add(
                            new Option(joined(entry.id(), number), Words.called(new Member(entry.id(), number)))));
        }
        return options;
    }

    /** Each action of each component, each service, and the mending of each defect. */
    public static List<Option> work(AssetType workable, List<Defect> defects) {
        return workable.components().stream()
                .flatMap(component -> component.actions().stream()
                        .map(action -> pair(
                                component.id(),
                                action.id(),
                                defects.stream()
                                        .filter(defect -> action.id().equals(Defect.ACTION)
                                                && defect.place().equals(component.id()))
                                        .findFirst()
                                        .map(defect -> "Mend: " + Words.shortened(defect.description(), LONGEST_DEFECT))
                                        .orElseGet(() -> Words.job(component.id(), action.id())))))
                .toList();
    }
}
