package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Messages;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a CSV file's encoding, separator and header. */
final class CsvFile {
  private static final String SEPARATORS = ",;\t|";

  /**
   * How a web page, XML, a PDF, a calendar and a contact card begin. Exports are often one of
   * these, under any name.
   */
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?i)<(!doctype|html|table|\\?xml)|%PDF-|BEGIN:V(CARD|CALENDAR)");

  private CsvFile() {}

  static Optional<Table> read(byte[] bytes, @Nullable Charset declared, ColumnReader reader) {
    TextDecoder text = TextDecoder.of(bytes, declared);
    boolean assumed =
        text.charset().name().equals(TextDecoder.WESTERN) && !text.charset().equals(declared);
    if (OTHER_FORMAT.matcher(text.opening()).lookingAt()) {
      throw new UnreadableFileException(null, Messages.get("booking.sheet.other-format"));
    }
    return SEPARATORS
        .chars()
        .<Supplier<Records>>mapToObj(separator -> () -> new CsvRecords(text, (char) separator))
        .flatMap(
            records ->
                HeaderRow.find(records.get(), reader)
                    .map(header -> new Table(records, header, text.charset(), assumed, List.of()))
                    .stream())
        .reduce((one, other) -> other.header().beats(one.header()) ? other : one);
  }
}
