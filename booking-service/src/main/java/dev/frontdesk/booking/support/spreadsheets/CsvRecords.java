package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Messages;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** One pass over the records of a text, leaving out the empty ones. */
final class CsvRecords implements Records {
  /** Bounds the memory that one record can take, whatever the file holds. */
  private static final int MAX_CHARACTERS = 100_000;

  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int line;
  private int charactersRead;

  CsvRecords(TextDecoder text, char separator) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try {
      parser = format.parse(new Bounded(text.reader()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  @Override
  public @Nullable Entry next() {
    while (advance()) {
      List<String> cells = records.next().stream().map(FormulaGuard::trim).toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        return new Entry(line, (int) parser.getCurrentLineNumber(), cells);
      }
    }
    return null;
  }

  private boolean advance() {
    line = (int) parser.getCurrentLineNumber() + 1;
    charactersRead = 0;
    try {
      return records.hasNext();
    } catch (UncheckedIOException e) {
      throw new UnreadableFileException(line, Messages.get("booking.csv-records.unclosed-quote"));
    }
  }

  private final class Bounded extends FilterReader {
    Bounded(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (charactersRead > MAX_CHARACTERS) {
        throw new UnreadableFileException(
            line, Messages.get("booking.csv-records.row-too-long", MAX_CHARACTERS));
      }
      int count = super.read(into, offset, length);
      charactersRead += Math.max(count, 0);
      return count;
    }
  }
}
