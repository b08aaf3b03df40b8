package dev.frontdesk.hypermedia;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Good input with a few places changed, which gets much further into a parser than noise does. */
public final class Damage {
  public static final String SEED = "20270105";

  private static final List<String> HARMFUL =
      List.of("", "\0", "\uD800", "\uDC00", "٣", "İ", "\r\n", " ", "-", "9".repeat(30));

  private Damage() {}

  /** Each change puts one of the pieces, perhaps many times over, in the place of a few letters. */
  public static Arbitrary<String> to(List<String> good, String... pieces) {
    Arbitrary<String> piece =
        Combinators.combine(
                Arbitraries.oneOf(Arbitraries.of(pieces), Arbitraries.of(HARMFUL)),
                Arbitraries.of(1, 1, 1, 1, 1, 1, 2, 3, 5000))
            .as(String::repeat);
    Arbitrary<Change> change =
        Combinators.combine(
                Arbitraries.integers().between(0, 999), Arbitraries.of(0, 1, 2, 4), piece)
            .as(Change::new);
    return Combinators.combine(Arbitraries.of(good), change.list().ofMaxSize(3))
        .as(
            (text, changes) -> {
              StringBuilder changed = new StringBuilder(text);
              for (Change each : changes) {
                int at = each.place() % (changed.length() + 1);
                changed.replace(at, at + each.length(), each.piece());
              }
              return changed.toString();
            });
  }

  private record Change(int place, int length, String piece) {}
}
