package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Message;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Opens files with a small layout that needs only a name. */
final class TestSheets {
  static final List<String> FIELDS = List.of("name", "birthDate", "phone");

  private static final Headings HEADINGS = new Headings("patients", FIELDS, List.of());
  private static final ColumnLayout LAYOUT =
      new ColumnLayout() {
        @Override
        public Headings headings() {
          return HEADINGS;
        }

        @Override
        public List<Need> missing(Columns columns) {
          return columns.has("name")
              ? List.of()
              : List.of(new Need("name", Message.literal("the name")));
        }
      };

  private TestSheets() {}

  static Sheet open(byte[] file, Charset declared) {
    Sheet sheet = Sheet.open(file, declared, LAYOUT, Map.of());
    sheet.requireColumns();
    return sheet;
  }

  static List<Row> rows(byte[] file) {
    List<Row> rows = new ArrayList<>();
    open(file, null).rows().forEachRemaining(rows::add);
    return rows;
  }
}
