package dev.frontdesk.gateway.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.MultipartReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;

/** A browser's form with one file. The file stays where it is in the body, and is never copied. */
final class MultipartForm {
  private static final String FILE = "file";

  /** Room for the longest URL, which a form carries as the page to return to. */
  private static final int MAX_FIELD_BYTES = 16 * 1024;

  private final String contentType;
  private final byte[] body;
  private final ObjectNode fields = Json.object();
  private long fileLength = -1;

  /** Throws a problem unless the body is whole, and holds one file. */
  MultipartForm(String contentType, byte[] body) {
    this.contentType = contentType;
    this.body = body;
    MultipartReader parts = new MultipartReader(contentType, body);
    try {
      for (MultipartReader.Part part = parts.next(); part != null; part = parts.next()) {
        read(part.name(), part.content());
      }
    } catch (IOException e) {
      throw Problems.MALFORMED_REQUEST.because(Messages.get("gateway.multipart-form.incomplete"));
    }
    if (fileLength < 0) {
      throw notOneFile();
    }
  }

  ObjectNode fields() {
    return fields;
  }

  HttpRequest.BodyPublisher file() {
    return fileLength == 0
        ? HttpRequest.BodyPublishers.noBody()
        : HttpRequest.BodyPublishers.fromPublisher(
            HttpRequest.BodyPublishers.ofInputStream(this::openFile), fileLength);
  }

  InputStream openFile() {
    MultipartReader parts = new MultipartReader(contentType, body);
    try {
      for (MultipartReader.Part part = parts.next(); part != null; part = parts.next()) {
        if (part.name().equals(FILE)) {
          return part.content();
        }
      }
    } catch (IOException e) {
      throw new IllegalStateException("The constructor has read the same bytes", e);
    }
    throw notOneFile();
  }

  private void read(String name, InputStream content) throws IOException {
    if (name.equals(FILE)) {
      if (fileLength >= 0) {
        throw notOneFile();
      }
      fileLength = content.transferTo(OutputStream.nullOutputStream());
      return;
    }
    byte[] value = content.readNBytes(MAX_FIELD_BYTES + 1);
    if (value.length > MAX_FIELD_BYTES) {
      throw Problems.TOO_LARGE.because(Messages.get("gateway.multipart-form.field-too-large"));
    }
    fields.put(name, new String(value, UTF_8));
  }

  private static ProblemException notOneFile() {
    return Problems.INVALID_FIELDS.at(FILE, Messages.get("gateway.multipart-form.needs-one-file"));
  }
}
