package dev.frontdesk.booking.support.exports;

import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.Repositories;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.kit.transfer.Download;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A selection as a file, read piece by piece, each in a transaction of its own. */
final class CsvStream<T extends Identified & PatientData> implements Download {
  private static final int PIECE = 500;

  private final CsvTable<T> table;
  private final ListQuery<T> selection;
  private final Viewpoint view;
  private final Repositories repositories;
  private final Consumer<RowsExported> witness;
  private @Nullable T last;
  private boolean finished;

  private record Piece<T>(List<T> items, List<List<String>> rows) {}

  CsvStream(
      CsvTable<T> table,
      ListQuery<T> selection,
      Viewpoint view,
      Repositories repositories,
      Consumer<RowsExported> witness) {
    this.table = table;
    this.selection = selection;
    this.view = view;
    this.repositories = repositories;
    this.witness = witness;
  }

  @Override
  public Optional<Buffer> next() {
    if (finished) {
      return Optional.empty();
    }
    Piece<T> piece = Transactions.call(this::read);
    String text =
        (last == null ? CsvText.header(table.header()) : "") + CsvText.lines(piece.rows());
    finished = piece.items().size() < PIECE;
    last = finished ? null : piece.items().get(PIECE - 1);
    return text.isEmpty() ? Optional.empty() : Optional.of(Buffer.buffer(text));
  }

  private Piece<T> read() {
    List<T> items = selection.after(repositories, last, PIECE);
    witness.accept(
        new RowsExported(
            view.caller(),
            items.stream().flatMap(PatientData::concerns).collect(Collectors.toSet()),
            last == null && items.size() < PIECE));
    return new Piece<>(items, items.stream().map(item -> table.cells(view, item)).toList());
  }
}
