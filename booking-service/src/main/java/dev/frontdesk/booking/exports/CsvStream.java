package dev.frontdesk.booking.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Selection;
import dev.frontdesk.kit.store.Transactions;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Writes a selection piece by piece. No database connection is held while the caller reads. */
final class CsvStream<T extends Identified> implements StreamingOutput {
  private static final int PIECE = 500;

  /** Without it, Excel reads UTF-8 as the local code page. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final CsvTable<T> table;
  private final Selection<T> selection;
  private final Viewpoint view;
  private final Session session;
  private final HttpServerResponse response;

  private record Piece<T>(List<T> items, List<List<String>> rows) {}

  CsvStream(
      CsvTable<T> table,
      Selection<T> selection,
      Viewpoint view,
      Session session,
      HttpServerResponse response) {
    this.table = table;
    this.selection = selection;
    this.view = view;
    this.session = session;
    this.response = response;
  }

  @Override
  public void write(OutputStream body) throws IOException {
    CSVPrinter printer =
        new CSVPrinter(
            new BufferedWriter(new OutputStreamWriter(body, UTF_8)).append(BYTE_ORDER_MARK),
            CSVFormat.RFC4180);
    printer.printRecord(table.header());
    Piece<T> piece = after(null);
    printer.printRecords(piece.rows());
    while (piece.items().size() == PIECE) {
      piece = after(piece.items().get(PIECE - 1));
      printer.printRecords(piece.rows());
    }
    printer.flush();
  }

  private Piece<T> after(@Nullable T last) {
    try {
      return Transactions.call(
          () -> {
            List<T> items = selection.after(session, last, PIECE);
            return new Piece<>(items, items.stream().map(item -> table.cells(view, item)).toList());
          });
    } catch (RuntimeException e) {
      // The status may have gone out. Only a broken connection shows that the file is not whole.
      response.reset();
      throw e;
    }
  }
}
