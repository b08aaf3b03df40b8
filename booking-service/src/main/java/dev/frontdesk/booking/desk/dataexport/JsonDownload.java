package dev.frontdesk.booking.desk.dataexport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.kit.transfer.Download;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A JSON object that is written piece by piece, each in a transaction of its own. */
final class JsonDownload implements Download {
  /**
   * A member that is a list of any length. Its source gives the next items, and none at the end.
   */
  record Section(String name, Supplier<List<ObjectNode>> source) {}

  private final Deque<Section> sections;
  private final Language language = Language.current();
  private String unsent;
  private boolean sectionBegun;

  /** The head must have a member. */
  JsonDownload(ObjectNode head, List<Section> sections) {
    this.sections = new ArrayDeque<>(sections);
    this.unsent = head.toPrettyString().replaceFirst("\\s*}$", "");
  }

  @Override
  public Optional<Buffer> next() {
    Section section = sections.peek();
    if (section == null) {
      return Optional.empty();
    }
    List<ObjectNode> items = language.speak(() -> Transactions.call(section.source()));
    StringBuilder text = new StringBuilder(unsent);
    unsent = "";
    if (!sectionBegun) {
      text.append(",\n  \"").append(section.name()).append("\" : [");
    }
    for (ObjectNode item : items) {
      text.append(sectionBegun ? ",\n" : "\n")
          .append(item.toPrettyString().indent(4).stripTrailing());
      sectionBegun = true;
    }
    if (items.isEmpty()) {
      sections.remove();
      sectionBegun = false;
      text.append(sections.isEmpty() ? " ]\n}\n" : " ]");
    }
    return Optional.of(Buffer.buffer(text.toString()));
  }
}
