package dev.frontdesk.gateway.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.gateway.views.TemplateData;
import java.util.List;
import org.junit.jupiter.api.Test;

class DayLanesTest {
  @Test
  void onlyBlocksThatOverlapShareTheColumn() {
    List<DayGrid.Cell> blocks = List.of(block(0, 30), block(30, 60), block(60, 90), block(15, 45));

    assertThat(DayLanes.arrange(blocks)).isEqualTo(2);
    assertThat(blocks).map(DayLanesTest::edges).containsExactly("0 50", "0 50", "whole", "50 0");
  }

  @Test
  void ofThoseThatStartTogetherTheFirstIsOnTheLeft() {
    List<DayGrid.Cell> blocks = List.of(block(0, 60), block(0, 15), block(0, 30));

    assertThat(DayLanes.arrange(blocks)).isEqualTo(3);
    assertThat(blocks).map(DayLanesTest::edges).containsExactly("0 67", "33 34", "66 0");
  }

  private static DayGrid.Cell block(int start, int end) {
    return new DayGrid.Cell(start, end, true, new TemplateData());
  }

  private static String edges(DayGrid.Cell block) {
    return block.view().get("edges") instanceof TemplateData edges
        ? edges.get("left") + " " + edges.get("right")
        : "whole";
  }
}
