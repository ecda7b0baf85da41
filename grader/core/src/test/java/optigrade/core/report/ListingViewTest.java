package optigrade.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import optigrade.core.result.Listing;
import optigrade.core.result.SourceError;
import org.junit.jupiter.api.Test;

class ListingViewTest {
  @Test
  void theSameLineOfAnotherCellIsNotMarked() {
    Listing listing = new Listing("a.ipynb", "f", List.of(), 1, List.of("def f():", "\tg()"), 0);
    List<SourceError> errors =
        List.of(
            new SourceError("a.ipynb", 1, 0, "", "def g(): 1 / 0"),
            new SourceError("a.ipynb", 2, 0, "", "\tg()"));

    assertThat(ListingView.of(listing, errors, 9).lines())
        .extracting(ListingView.Line::marked)
        .containsExactly(false, true);
  }
}
