package symbolc.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class StandingsTest {
  private static final List<Result> RESULTS =
      List.of(
          new Result.Timed("fast", 1, 8),
          new Result.Timed("slow", 2, 1),
          new Result.Timed("short", 0.1, 0.001),
          new Result.PeerFailed("hung", "still running"),
          new Result.Failed("wrong", "the outputs differ"));

  @Test
  void timesAreMedians() {
    assertThat(Result.Timed.of("x", new double[] {90, 1, 2}, new double[] {4, 70, 1, 2}))
        .isEqualTo(new Result.Timed("x", 2, 3));
  }

  @Test
  void theMeanAndTheWorstLeaveOutShortAndFailedPrograms() {
    assertThat(new Standings("Title", true, RESULTS, 0.25).table())
        .isEqualTo(
            """
            Title
                                 symbolc      peer   ratio  speed-up
              fast               1.000 s   8.000 s   0.125     8.00x
              slow               2.000 s   1.000 s   2.000     0.50x
              short              0.100 s   0.001 s 100.000     0.01x  too short to count
              hung             left out, as the peer failed: still running
              wrong            FAILED: the outputs differ
              geometric mean                         0.500     2.00x  of 2 programs
              worst                                  2.000     0.50x  slow
            """);
  }

  @Test
  void thereIsNoMeanOfNothingOrOfUnlikeThings() {
    assertThat(new Standings("", true, RESULTS, 100).mean()).isEmpty();
    assertThat(new Standings("", false, RESULTS, 0).mean()).isEmpty();
  }

  @Test
  void barsGrowFromOneByTheLogarithmOfTheSpeedUp() throws Exception {
    var bars = chart(new Standings("", true, RESULTS, 0.25)).getElementsByTagName("rect");
    assertThat(bars.getLength()).isEqualTo(3);
    Element fast = (Element) bars.item(0);
    Element slow = (Element) bars.item(1);
    assertThat(number(fast, "width")).isEqualTo(3 * number(slow, "width"));
    assertThat(number(slow, "x") + number(slow, "width")).isEqualTo(number(fast, "x"));
  }

  @Test
  void namesStayText() throws Exception {
    Standings standings =
        new Standings("a & b", true, List.of(new Result.Timed("<b>%s\033[1m", 1, 2)), 0);
    Document chart = chart(standings);
    assertThat(chart.getElementsByTagName("b").getLength()).isZero();
    assertThat(chart.getDocumentElement().getTextContent()).contains("a & b", "<b>%s");
    assertThat(standings.table()).doesNotContain("\033");
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  private static Document chart(Standings standings) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(Chart.draw(List.of(standings)))));
  }
}
