package dev.frontdesk.booking.diary.bookings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wish for a series. */
public record Repeat(int visits, int everyWeeks, OnClash onClash) {
  public static final int MOST_VISITS = 52;

  /** What happens if some dates cannot be had. */
  public enum OnClash implements Choice {
    REFUSE("booking.series.on-clash.refuse"),
    SKIP("booking.series.on-clash.skip");

    private final String promptKey;

    OnClash(String promptKey) {
      this.promptKey = promptKey;
    }

    @Override
    public String promptKey() {
      return promptKey;
    }
  }

  public static final Field<Integer> REPEAT =
      Field.optional(
          "repeat",
          Message.of("booking.series.field.repeat"),
          Values.number(2, MOST_VISITS),
          "Books a series of this many visits, with one doctor and at one clock time, where the"
              + " visit type allows it. The answer is the first visit.");
  public static final Field<Integer> EVERY_WEEKS =
      Field.optional(
          "everyWeeks",
          Message.of("booking.series.field.everyWeeks"),
          Values.number(1, 52),
          "The weeks from one visit of a series to the next. By default 1.");
  public static final Field<OnClash> ON_CLASH =
      Field.optional(
          "onClash",
          Message.of("booking.series.field.onClash"),
          Values.choice(OnClash.class),
          "By default, refuse books no visit of a series unless all can be had. skip books those"
              + " that can.");

  public static final List<Field<?>> FIELDS = List.of(REPEAT, EVERY_WEEKS, ON_CLASH);

  /** Null for a single visit. */
  public static @Nullable Repeat read(Submission form) {
    return form.find(REPEAT)
        .map(
            visits ->
                new Repeat(
                    visits,
                    form.find(EVERY_WEEKS).orElse(1),
                    form.find(ON_CLASH).orElse(OnClash.REFUSE)))
        .orElse(null);
  }

  public void write(ObjectNode form) {
    form.put(REPEAT.name(), visits)
        .put(EVERY_WEEKS.name(), everyWeeks)
        .set(ON_CLASH.name(), ON_CLASH.write(onClash));
  }
}
