package dev.frontdesk.booking.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.contract.CsvFiles;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.formats.Bodies;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.kit.resource.Operation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.apache.james.mime4j.stream.RecursionMode;
import org.jspecify.annotations.Nullable;

/** A file and its options, as a program or a browser sends them. */
final class Upload {
  private static final String MULTIPART = "multipart/form-data";
  private static final String FILE = "file";
  private static final int MAX_OPTION_BYTES = 1000;

  /** Windows labels a CSV file as Excel's, and curl labels any body as a form. */
  private static final Set<String> FILE_TYPES =
      Set.of(
          Operation.CSV,
          "application/csv",
          "text/plain",
          "text/tab-separated-values",
          "application/vnd.ms-excel",
          "application/octet-stream",
          Bodies.FORM_ENCODED);

  private final byte[] file;
  private final @Nullable String charset;
  private final ObjectNode options;

  private Upload(byte[] file, String contentType, ObjectNode options) {
    this.file = file;
    this.charset = charsetOf(MediaRange.parse(contentType));
    this.options = options;
  }

  static Upload of(@Nullable String declared, byte[] body, ObjectNode query) {
    String contentType = requireNonNullElse(declared, Operation.CSV);
    String type = MediaRange.parse(contentType).name();
    if (FILE_TYPES.contains(type)) {
      return new Upload(body, contentType, query);
    }
    if (!type.equals(MULTIPART)) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(
          "Send the file as text/csv, or as the part named file of multipart/form-data. Save a"
              + " workbook as CSV first.");
    }
    try {
      return ofParts(contentType, body, query.deepCopy());
    } catch (IOException | MimeException e) {
      throw Problems.MALFORMED_REQUEST.because(
          "The multipart body is cut short, or does not fit its boundary. Send it again.");
    }
  }

  byte[] file() {
    return file;
  }

  @Nullable String charset() {
    return charset;
  }

  Submission options() {
    return Submission.ofQuery(CsvFiles.IMPORT.fields(), options);
  }

  private static Upload ofParts(String contentType, byte[] body, ObjectNode options)
      throws IOException, MimeException {
    MimeTokenStream parts = new MimeTokenStream(MimeConfig.custom().setStrictParsing(true).build());
    parts.setRecursionMode(RecursionMode.M_NO_RECURSE);
    parts.parseHeadless(new ByteArrayInputStream(body), contentType);
    List<Upload> files = new ArrayList<>();
    Map<String, String> headers = new HashMap<>();
    for (EntityState state = parts.getState();
        state != EntityState.T_END_OF_STREAM;
        state = parts.next()) {
      if (state == EntityState.T_FIELD) {
        headers.put(
            parts.getField().getName().toLowerCase(Locale.ROOT), parts.getField().getBody());
      } else if (state == EntityState.T_BODY) {
        String name = partName(headers.getOrDefault("content-disposition", ""));
        if (name.equals(FILE)) {
          files.add(
              new Upload(
                  parts.getInputStream().readAllBytes(),
                  headers.getOrDefault("content-type", Operation.CSV),
                  options));
        } else {
          String value = new String(parts.getInputStream().readNBytes(MAX_OPTION_BYTES), UTF_8);
          // A browser sends a field that was left empty, which must not undo the query.
          if (!value.isBlank()) {
            options.put(name, value);
          }
        }
        headers.clear();
      }
    }
    if (files.size() != 1) {
      throw Problems.INVALID_FIELDS.at(FILE, "Send one file, as the part named file.");
    }
    return files.get(0);
  }

  private static String partName(String disposition) {
    return RawFieldParser.DEFAULT
        .parseRawBody(new RawField("Content-Disposition", disposition))
        .getParams()
        .stream()
        .filter(parameter -> parameter.getName().equalsIgnoreCase("name"))
        .map(parameter -> requireNonNullElse(parameter.getValue(), ""))
        .findFirst()
        .orElse("");
  }

  private static @Nullable String charsetOf(MediaRange type) {
    String name = type.parameters().get("charset");
    try {
      return name == null ? null : Charset.forName(name).name();
    } catch (IllegalArgumentException e) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(
          "That charset is not known. Save the file as UTF-8.");
    }
  }
}
