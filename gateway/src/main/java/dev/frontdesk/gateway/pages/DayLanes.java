package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.views.TemplateData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts the blocks of one column side by side where they overlap, so that none hides another. */
final class DayLanes {
  private DayLanes() {}

  /**
   * Gives each overlapping block its left and right edge. Of two that start together, the one that
   * is listed first is on the left.
   *
   * @return the most that stand side by side
   */
  static int arrange(List<DayGrid.Cell> blocks) {
    List<List<DayGrid.Cell>> lanes = new ArrayList<>();
    int most = 1;
    for (DayGrid.Cell block :
        blocks.stream().sorted(Comparator.comparing(DayGrid.Cell::start)).toList()) {
      if (lanes.stream().allMatch(lane -> hasSpace(lane, block))) {
        place(lanes);
        lanes.clear();
      }
      lanes.stream()
          .filter(lane -> hasSpace(lane, block))
          .findFirst()
          .ifPresentOrElse(
              lane -> lane.add(block), () -> lanes.add(new ArrayList<>(List.of(block))));
      most = Math.max(most, lanes.size());
    }
    place(lanes);
    return most;
  }

  private static boolean hasSpace(List<DayGrid.Cell> lane, DayGrid.Cell block) {
    return lane.get(lane.size() - 1).end() <= block.start();
  }

  private static void place(List<List<DayGrid.Cell>> lanes) {
    int count = lanes.size();
    for (int lane = 0; count > 1 && lane < count; lane++) {
      for (DayGrid.Cell block : lanes.get(lane)) {
        block
            .view()
            .and(
                "edges",
                TemplateData.of("left", 100 * lane / count)
                    .and("right", 100 - 100 * (lane + 1) / count));
      }
    }
  }
}
