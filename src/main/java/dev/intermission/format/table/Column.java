package dev.intermission.format.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A column that a reader looks for. A heading matches whatever its case, spacing and punctuation, and with a unit in
 * brackets after it.
 *
 * @param numeric whether its cells show how the table writes decimals
 * @param aliases other headings that mean the same
 */
public record Column(String name, boolean required, boolean numeric, List<String> aliases) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    public static Column text(String name, String... aliases) {
        return new Column(name, false, false, List.of(aliases));
    }

    public static Column number(String name, String... aliases) {
        return new Column(name, false, true, List.of(aliases));
    }

    public Column mandatory() {
        return new Column(name, true, numeric, aliases);
    }

    /** The column under a heading that the user has named, which must then be there. */
    public Column headed(@Nullable String heading) {
        return heading == null ? this : new Column(heading, true, numeric, List.of());
    }

    /** A heading with what is compared of it: all of it, and what stands before a unit. */
    record Heading(String whole, String bare) {
        private static final Pattern UNIT = Pattern.compile("[(\\[（][^(\\[（]*[)\\]）]\\s*$");

        static String unitOf(String text) {
            return UNIT.matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElse("");
        }

        static Heading of(String text) {
            return new Heading(key(text), key(UNIT.matcher(text).replaceFirst("")));
        }
    }

    /** Says how well a heading matches: 3 for the name, 2 for the name with a unit, 1 for an alias, else 0. */
    ToIntFunction<Heading> matcher() {
        String own = key(name);
        Set<String> others = aliases.stream().map(Column::key).collect(Collectors.toSet());
        return heading -> heading.whole().equals(own)
                ? 3
                : heading.bare().equals(own) ? 2 : others.contains(heading.bare()) ? 1 : 0;
    }

    /** Whether a heading is this column's with one letter added, dropped or changed, or with two swapped. */
    boolean isMisspeltAs(String heading) {
        String a = key(name);
        String b = key(heading);
        int same = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        if (same < 0 || a.length() < 5) {
            return false;
        }
        String restA = a.substring(same);
        String restB = b.substring(same);
        return after(restA, 1).equals(restB)
                || restA.equals(after(restB, 1))
                || after(restA, 1).equals(after(restB, 1))
                || (restA.length() > 1 && restB.equals("" + restA.charAt(1) + restA.charAt(0) + after(restA, 2)));
    }

    private static String after(String text, int skipped) {
        return text.substring(Math.min(skipped, text.length()));
    }

    /** What is left of a heading or a keyword without its case, spacing and punctuation. */
    static String key(String text) {
        return PUNCTUATION
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}
