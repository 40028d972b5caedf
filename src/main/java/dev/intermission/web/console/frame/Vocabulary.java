package dev.intermission.web.console.frame;

import dev.intermission.store.Site;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.NamespaceResolver;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a site's own words for asset, mission and break into the console's text. Templates are written in the usual
 * words, and their fixed text is marked as they are parsed, so nothing that a user typed is ever reworded.
 */
@Singleton
final class Vocabulary {
    /** A whole word, with its article. One that is joined to something, as in {@code break-2}, is part of a name. */
    private static final String WORD =
            "(?<![\\w/.-])(?<article>[Aa]n? )?(?<noun>[Aa]sset|[Mm]ission|[Bb]reak)(?<plural>s)?(?![\\w/-])";

    private static final String EXPRESSION = "\\{!.*?!}|\\{[^}]*+}";
    private static final Pattern IN_SENTENCE = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|" + WORD);
    private static final Pattern IN_TEMPLATE = Pattern.compile(
            EXPRESSION + "|<code>.*?</code>|(?<tag><(?:" + EXPRESSION + "|[^>{]++)*+>)|" + WORD, Pattern.DOTALL);
    private static final Pattern SPOKEN_ATTRIBUTE = Pattern.compile(
            "(?<= (?:aria-label|title|placeholder|data-confirm|data-label)=\")(?:" + EXPRESSION + "|[^\"{]++)*+");
    private static final Pattern VOWEL_SOUND = Pattern.compile("(?i:[aeio]|u(?!ni|s[eu]|t[ei])|hour)|[FHLMNRSX][A-Z]");

    void install(@Observes EngineBuilder engine) {
        engine.addParserHook(parser -> parser.addContentFilter(Vocabulary::marked))
                .addNamespaceResolver(NamespaceResolver.builder("word")
                        .resolve(word -> Words.worded(word.getName().replace('_', ' ')))
                        .build());
    }

    /** A sentence of the service's own in the site's words. What it quotes is a user's, and stays. */
    static String reword(String sentence, Site site) {
        Matcher found = IN_SENTENCE.matcher(sentence);
        return found.replaceAll(
                match -> Matcher.quoteReplacement(found.group("noun") == null ? match.group() : own(found, site)));
    }

    /** Turns "an asset" into <code>{word:an_asset}</code>, in a template's text and the attributes that are read out. */
    static String marked(String template) {
        Matcher found = IN_TEMPLATE.matcher(template);
        return found.replaceAll(match -> {
            String text = match.group();
            if (found.group("tag") != null) {
                text = SPOKEN_ATTRIBUTE
                        .matcher(text)
                        .replaceAll(value -> Matcher.quoteReplacement(marked(value.group())));
            } else if (found.group("noun") != null) {
                text = "{word:" + text.replace(' ', '_') + "}";
            }
            return Matcher.quoteReplacement(text);
        });
    }

    private static String own(Matcher found, Site site) {
        Site.Noun noun = switch (found.group("noun").toLowerCase(Locale.ROOT)) {
            case "asset" -> site.asset();
            case "mission" -> site.mission();
            default -> site.pause();
        };
        String word = found.group("plural") == null ? noun.one() : noun.many();
        String phrase = found.group("article") == null
                ? word
                : (VOWEL_SOUND.matcher(word).lookingAt() ? "an " : "a ") + word;
        return Character.isUpperCase(found.group().charAt(0)) ? Words.capitalised(phrase) : phrase;
    }
}
