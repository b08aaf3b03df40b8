package dev.frontdesk.booking.channels.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.MultipartReader;
import dev.frontdesk.kit.resource.Operation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file and its options, as a program or a browser sends them. */
final class CsvUpload {
  private static final String FILE = "file";
  private static final int MAX_OPTION_BYTES = 64 << 10;

  /** Windows labels a CSV file as Excel's. */
  private static final Set<String> FILE_TYPES =
      Set.of(
          Operation.CSV,
          "application/csv",
          "text/plain",
          "text/tab-separated-values",
          "application/vnd.ms-excel",
          "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
          "application/vnd.ms-excel.sheet.macroenabled.12",
          "application/octet-stream");

  private final byte[] file;
  private final @Nullable String charset;
  private final ObjectNode options;

  private CsvUpload(byte[] file, String contentType, ObjectNode options) {
    this.file = file;
    this.charset = charsetOf(MediaRange.parse(contentType));
    this.options = options;
  }

  static CsvUpload of(@Nullable String declared, byte[] body, ObjectNode query) {
    String contentType = requireNonNullElse(declared, Operation.CSV);
    String type = MediaRange.parse(contentType).name();
    if (FILE_TYPES.contains(type)) {
      return new CsvUpload(body, contentType, query);
    }
    if (!type.equals(MultipartReader.MEDIA_TYPE)) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(Messages.get("booking.import.wrong-file-type"));
    }
    try {
      return ofParts(contentType, body, query.deepCopy());
    } catch (IOException e) {
      throw Problems.MALFORMED_REQUEST.because(Messages.get("booking.import.multipart-broken"));
    }
  }

  byte[] file() {
    return file;
  }

  @Nullable String charset() {
    return charset;
  }

  Submission options() {
    return Submission.ofQuery(CsvApi.IMPORT.fields(), options);
  }

  private static CsvUpload ofParts(String contentType, byte[] body, ObjectNode options)
      throws IOException {
    MultipartReader parts = new MultipartReader(contentType, body);
    List<CsvUpload> files = new ArrayList<>();
    for (MultipartReader.Part part = parts.next(); part != null; part = parts.next()) {
      if (part.name().equals(FILE)) {
        String type = requireNonNullElse(part.contentType(), Operation.CSV);
        files.add(new CsvUpload(part.content().readAllBytes(), type, options));
      } else {
        String value = new String(part.content().readNBytes(MAX_OPTION_BYTES), UTF_8);
        // A browser sends a field that was left empty, which must not undo the query.
        if (!value.isBlank()) {
          options.put(part.name(), value);
        }
      }
    }
    if (files.size() != 1) {
      throw Problems.INVALID_FIELDS.at(FILE, Messages.get("booking.import.needs-one-file"));
    }
    return files.get(0);
  }

  private static @Nullable String charsetOf(MediaRange type) {
    String name = type.parameters().get("charset");
    try {
      return name == null ? null : Charset.forName(name).name();
    } catch (IllegalArgumentException e) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(Messages.get("booking.import.unknown-charset"));
    }
  }
}
