package dev.intermission.web.console.frame;

import dev.intermission.format.Names;
import dev.intermission.model.Member;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Retells the service's messages, which are written for programs' logs as much as for people. What they quote is a user's. */
final class Messages {
    private static final String QUOTE = "\"(?<quoted>(?:\\\\.|[^\"\\\\])*+)\"";
    private static final Pattern QUOTED = Pattern.compile(QUOTE);
    private static final Pattern JARGON = Pattern.compile(QUOTE + "(?<first> 1\\b(?![.,]\\d))?"
            + "|(?<time>\\b\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?Z)"
            + "|(?<field>(?<![\\w-])[a-z]{2,}(?:[A-Z][a-z]+)+(?![\\w-]))");
    private static final Pattern SCHEDULED = Pattern.compile("(.+)-(\\d{8}T\\d{4})Z");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmm", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter SPOKEN = DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DATED = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm z", Locale.ENGLISH);

    private Messages() {}

    static String plain(String message, Locality locality) {
        Matcher found = JARGON.matcher(message);
        return Vocabulary.reword(
                found.replaceAll(match -> Matcher.quoteReplacement(retold(found, locality))), locality.site());
    }

    static String withAssetNames(String message, Locality locality) {
        return QUOTED.matcher(message)
                .replaceAll(match -> Matcher.quoteReplacement(
                        locality.assetNames().containsKey(match.group(1))
                                ? Names.quote(locality.assetName(match.group(1)))
                                : match.group()));
    }

    static String breakName(String id, ZoneId zone) {
        Matcher parts = SCHEDULED.matcher(id);
        try {
            return parts.matches()
                    ? parts.group(1) + ", "
                            + SPOKEN.format(
                                    STAMP.parse(parts.group(2), Instant::from).atZone(zone))
                    : id;
        } catch (DateTimeParseException onlyLooksLikeOne) {
            return id;
        }
    }

    private static String retold(Matcher found, Locality locality) {
        if (found.group("field") != null) {
            return found.group().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        }
        if (found.group("time") != null) {
            try {
                return DATED.format(Instant.parse(found.group()).atZone(locality.zone()));
            } catch (DateTimeParseException onlyLooksLikeOne) {
                return found.group();
            }
        }
        String quoted = found.group("quoted");
        if (found.group("first") != null) {
            return locality.name(new Member(quoted, 1)).equals(quoted) ? '"' + quoted + '"' : found.group();
        }
        return SCHEDULED.matcher(quoted).matches() ? '"' + breakName(quoted, locality.zone()) + '"' : found.group();
    }
}
