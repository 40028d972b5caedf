package dev.intermission.format.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
    @Test
    void ticksFallOnRoundNumbersWithOneCountOfDecimals() {
        assertThat(labels(Axis.linear("", DoubleStream.of(0.1, 0.7))))
                .containsExactly("0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
        assertThat(labels(Axis.spanning("", 0, 3))).containsExactly("0.0", "0.5", "1.0", "1.5", "2.0", "2.5", "3.0");
        assertThat(labels(Axis.linear("", DoubleStream.of(0, 26_000))))
                .containsExactly("0", "5,000", "10,000", "15,000", "20,000", "25,000");
    }

    @Test
    void aPercentageAxisStopsAtAHundred() {
        assertThat(labels(Axis.percent("", DoubleStream.of(0.97, 1))))
                .startsWith("97.0%")
                .endsWith("100.0%");
        assertThat(labels(Axis.percent("", DoubleStream.of(1)))).endsWith("100%");
    }

    @Test
    void aLogarithmicAxisThinsItsTicksAsItsRangeGrows() {
        assertThat(labels(Axis.logarithmic("", DoubleStream.of(10, 500))))
                .containsExactly("10", "20", "50", "100", "200", "500");
        assertThat(labels(Axis.logarithmic("", DoubleStream.of(0.01, 100))))
                .containsExactly("0.01", "0.1", "1", "10", "100");
    }

    @Test
    void textStaysTextAndNeedsNoStyleSheet() throws Exception {
        String name = "<script>alert(\"1\")</script> & " + (char) 0;
        Point only = new Point(5, 5);
        String svg = new Chart(name, Axis.linear(name, DoubleStream.of(5)), Axis.linear(name, DoubleStream.of(5)))
                .points(name, Ink.MAIN, List.of(only))
                .label(only, name)
                .svg();

        Document parsed = parse(svg);

        assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
        assertThat(parsed.getElementsByTagName("title").item(0).getTextContent())
                .startsWith("<script>alert(\"1\")</script> & ");
        assertThat(svg).doesNotContain("style");
    }

    @Test
    void aLineBreaksWhereItLeavesTheAxes() throws Exception {
        List<Point> points = DoubleStream.of(1, 2, Double.NaN, 3, 4, 99, 5, 6)
                .mapToObj(y -> new Point(1, y))
                .toList();
        Chart chart = new Chart("", Axis.spanning("", 0, 2), Axis.spanning("", 0, 10)).line("", Ink.MAIN, points);

        assertThat(parse(Chart.panels("", List.of(chart)))
                        .getElementsByTagName("polyline")
                        .getLength())
                .isEqualTo(3);
    }

    private static List<String> labels(Axis axis) {
        return axis.ticks().stream().map(Axis.Tick::label).toList();
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }
}
