package dev.intermission.sheets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Some tables mark the units that failed, and others those that did not. Only the heading tells which. */
final class FailureHeading {
    private static final String FAILURE = "fail|fault|broke|dead|death|died|event";
    private static final String SURVIVAL =
            "censored|suspen|surviv|alive|working|running|operating|still|intact|in ?service|in ?use|\\bok\\b";
    private static final Pattern KEY =
            Pattern.compile("\\b(1|yes|true|y|0|no|false|n) ?(?:=|:|if|for|means) ?([\\p{L} ]+)");
    private static final Pattern SAYS =
            Pattern.compile("(\\b(?:un|not ?|non ?|no |never ))?(?:(" + FAILURE + ")|" + SURVIVAL + ")");

    private FailureHeading() {}

    /** Empty where the heading speaks of both, or of "censoring", which statisticians mark either way. */
    static Optional<Boolean> yesMeansFailed(String heading) {
        String words = heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[-_]", " ").toLowerCase(Locale.ROOT);
        Matcher key = KEY.matcher(words);
        if (key.find() && meanings(key.group(2)).size() == 1) {
            return Optional.of(meanings(key.group(2)).get(0) == key.group(1).matches("1|yes|true|y"));
        }
        List<Boolean> meanings = meanings(words);
        return meanings.size() > 1 || (meanings.isEmpty() && words.matches("(?s).*\\bcens(or.*|\\b.*)"))
                ? Optional.empty()
                : Optional.of(!meanings.contains(false));
    }

    /** True for a word of failure, and false for one of survival. */
    private static List<Boolean> meanings(String words) {
        return SAYS.matcher(words)
                .results()
                .map(said -> (said.group(2) != null) == (said.group(1) == null))
                .distinct()
                .toList();
    }
}
