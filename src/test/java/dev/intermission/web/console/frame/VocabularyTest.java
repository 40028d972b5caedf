package dev.intermission.web.console.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.store.Site;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
    private static final Site DEPOT = new Site(
            new Site.Noun("HGV", "HGVs"),
            new Site.Noun("day", "days"),
            new Site.Noun("overnight stop", "overnight stops"),
            null,
            null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            An asset misses a mission in a break. | An HGV misses a day in an overnight stop.
            Breaks, and the break's assets        | Overnight stops, and the overnight stop's HGVs
            There is no asset "Asset 7".          | There is no HGV "Asset 7".
            A breakdown of break-2 in admission   | A breakdown of break-2 in admission""")
    void aSentenceTakesTheSitesWordsButNamesStay(String usual, String own) {
        assertThat(Vocabulary.reword(usual, DEPOT)).isEqualTo(own);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <h1>Add an asset</h1>                       | <h1>Add {word:an_asset}</h1>
            <a class="break" title="Breaks">{asset}</a> | <a class="break" title="{word:Breaks}">{asset}</a>
            <p {#if a > b}class="asset"{/if}>missions   | <p {#if a > b}class="asset"{/if}>{word:missions}
            <code>asset</code>{! a break !}             | <code>asset</code>{! a break !}""")
    void onlyWhatATemplateSaysIsMarked(String template, String marked) {
        assertThat(Vocabulary.marked(template)).isEqualTo(marked);
    }
}
