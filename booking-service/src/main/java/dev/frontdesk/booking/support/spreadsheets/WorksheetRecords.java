package dev.frontdesk.booking.support.spreadsheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One pass over a worksheet, with each cell as the text that it stands for. */
final class WorksheetRecords implements Records, AutoCloseable {
  private final Stream<Row> sheet;
  private final Iterator<Row> rows;
  private int line;
  private boolean metHiddenRows;

  WorksheetRecords(Sheet worksheet) throws IOException {
    sheet = worksheet.openStream();
    rows = sheet.iterator();
  }

  @Override
  public @Nullable Entry next() {
    while (rows.hasNext()) {
      Row row = rows.next();
      // A row need not say its number.
      line = Math.max(line + 1, row.getRowNum());
      List<String> cells = new ArrayList<>();
      for (int place = 0;
          place < Math.min(row.getCellCount(), ColumnReader.MOST_COLUMNS);
          place++) {
        cells.add(row.getOptionalCell(place).map(WorksheetCell::text).orElse(""));
      }
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty()) {
        metHiddenRows |= row.isHidden();
        return new Entry(line, line, cells);
      }
    }
    return null;
  }

  boolean metHiddenRows() {
    return metHiddenRows;
  }

  @Override
  public void close() {
    sheet.close();
  }
}
