package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.views.TemplateData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Lays out stacked bars for an SVG. Lengths along the page's width are percentages, so that text
 * keeps its size on a phone.
 */
final class BarChart {
  private static final int ROW_HEIGHT = 40;
  private static final int BAR_HEIGHT = 14;
  private static final int COLUMN_HEIGHT = 170;
  private static final int TEXT_HEIGHT = 20;

  /** How many labels fit side by side on a phone. */
  private static final int MOST_LABELS = 5;

  private static final int MOST_VALUES = 9;

  /**
   * One bar.
   *
   * @param parts the lengths that are stacked, each in the colour of its place
   */
  record Bar(String label, String value, List<Integer> parts) {
    int total() {
      return parts.stream().mapToInt(Integer::intValue).sum();
    }
  }

  private final List<Bar> bars;
  private final double full;

  /**
   * @param leastScale what the chart's full length stands for, unless a bar is longer
   */
  BarChart(List<Bar> bars, int leastScale) {
    this.bars = bars;
    full = Math.max(leastScale, bars.stream().mapToInt(Bar::total).max().orElse(0));
  }

  /** One bar under another, each below its label. */
  TemplateData across() {
    List<TemplateData> boxes = new ArrayList<>();
    List<TemplateData> texts = new ArrayList<>();
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      int top = row * ROW_HEIGHT;
      texts.add(text(bar.label(), "0", top + BAR_HEIGHT, "start"));
      texts.add(text(bar.value(), "100%", top + BAR_HEIGHT, "end"));
      double reached = 0;
      for (int part = 0; part < bar.parts().size(); part++) {
        double length = 100 * bar.parts().get(part) / full;
        boxes.add(box(bar, part, reached, length, top + TEXT_HEIGHT, BAR_HEIGHT));
        reached += length;
      }
    }
    return TemplateData.of("height", bars.size() * ROW_HEIGHT)
        .and("boxes", boxes)
        .and("texts", texts);
  }

  /** Bars side by side, as for weeks. */
  TemplateData upright() {
    List<TemplateData> boxes = new ArrayList<>();
    List<TemplateData> texts = new ArrayList<>();
    double width = 100.0 / bars.size();
    int ground = TEXT_HEIGHT + COLUMN_HEIGHT;
    int labelEvery = (bars.size() + MOST_LABELS - 1) / MOST_LABELS;
    for (int column = 0; column < bars.size(); column++) {
      Bar bar = bars.get(column);
      double top = ground;
      for (int part = 0; part < bar.parts().size(); part++) {
        double length = COLUMN_HEIGHT * bar.parts().get(part) / full;
        top -= length;
        boxes.add(box(bar, part, (column + 0.15) * width, 0.7 * width, top, length));
      }
      String middle = number((column + 0.5) * width) + "%";
      if (bars.size() <= MOST_VALUES) {
        texts.add(text(bar.value(), middle, top - 5, "middle"));
      }
      if (column % labelEvery == labelEvery / 2) {
        texts.add(text(bar.label(), middle, ground + TEXT_HEIGHT - 4, "middle"));
      }
    }
    return TemplateData.of("height", ground + TEXT_HEIGHT).and("boxes", boxes).and("texts", texts);
  }

  private static TemplateData box(
      Bar bar, int part, double left, double width, double top, double height) {
    return TemplateData.of("part", part)
        .and("title", bar.label() + ": " + bar.parts().get(part))
        .and("x", number(left) + "%")
        .and("width", number(width) + "%")
        .and("y", number(top))
        .and("height", number(height));
  }

  private static TemplateData text(String text, String x, double y, String anchor) {
    return TemplateData.of("text", text).and("x", x).and("y", number(y)).and("anchor", anchor);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
