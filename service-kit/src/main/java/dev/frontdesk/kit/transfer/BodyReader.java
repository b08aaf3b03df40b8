package dev.frontdesk.kit.transfer;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.operations.LoadShedder;
import dev.frontdesk.kit.resource.Operation;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Reads request bodies into memory, within their size limits and this process's memory budgets.
 * Anonymous requests, forms and files have a budget each, so that none can crowd out another.
 */
@Singleton
public final class BodyReader {
  /** Far more than any form that needs no token. */
  private static final int MAX_STRANGER_BYTES = 64 * 1024;

  private static final int KIBIBYTE = 1 << 10;
  private static final int MEBIBYTE = 1 << 20;

  /** What a request costs that has sent nothing yet, which also bounds their number. */
  private static final int OPEN_REQUEST_BYTES = 4 * KIBIBYTE;

  /** A parsed value takes about this much, however short its text: 50 times that of {@code []}. */
  private static final int PARSED_VALUE_BYTES = 100;

  private static final int MAX_VALUES = 10_000;

  private final MemoryBudget strangers;
  private final MemoryBudget forms;
  private final MemoryBudget files;

  /** What a body is read as. */
  public enum Kind {
    FORM(Operation.MAX_BODY_BYTES),
    FILE(Operation.MAX_UPLOAD_BYTES),
    /** With room for the multipart form that may be around it. */
    IMAGE(Operation.MAX_IMAGE_BYTES + MAX_STRANGER_BYTES),
    /** A file in a page's form, beside that form's fields. */
    FILE_IN_FORM(Operation.MAX_UPLOAD_BYTES + MAX_STRANGER_BYTES);

    private final int maxBytes;

    Kind(int maxBytes) {
      this.maxBytes = maxBytes;
    }

    public static Kind of(Operation operation) {
      if (operation.takesImage()) {
        return IMAGE;
      }
      return operation.takesFile() ? FILE : FORM;
    }
  }

  BodyReader(MeterRegistry metrics) {
    strangers =
        new MemoryBudget(4 * MEBIBYTE, 2 * MEBIBYTE, Duration.ZERO)
            .measuredAs("strangers", metrics);
    forms =
        new MemoryBudget(8 * MEBIBYTE, 2 * MEBIBYTE, Duration.ZERO).measuredAs("forms", metrics);
    // Each file is copied on its way to the database, and a third large one could fill the heap.
    files =
        new MemoryBudget(42 * MEBIBYTE, 21 * MEBIBYTE, Duration.ofSeconds(2))
            .measuredAs("files", metrics);
  }

  /**
   * The whole body, which counts until the request has been worked on. Throws, or fails with, a
   * {@link ProblemException}.
   */
  public Future<byte[]> read(RoutingContext context, BudgetOwner party, Kind kind) {
    IncomingBody body = IncomingBody.of(context);
    int limit = party.known() ? kind.maxBytes : MAX_STRANGER_BYTES;
    if (body.length().orElse(0) > limit) {
      throw tooLarge(limit);
    }
    boolean large = body.length().orElse(limit) > Kind.FORM.maxBytes;
    MemoryBudget budget = !party.known() ? strangers : large ? files : forms;
    Context loop = context.vertx().getOrCreateContext();
    MemoryBudget.Hold hold =
        budget.open(party.key(), () -> loop.runOnContext(now -> body.refuse(noRoom(large))));
    if (!hold.resize(OPEN_REQUEST_BYTES)) {
      throw noRoom(large);
    }
    hold.waitsForClient(Duration.ZERO);
    // The handler must not keep the chunks alive beside the copy that is returned.
    AtomicReference<Buffer> sofar = new AtomicReference<>(Buffer.buffer());
    return body.read(
            chunk -> {
              Buffer content = requireNonNull(sofar.get());
              int size = content.length() + chunk.length();
              if (size > limit) {
                body.refuse(tooLarge(limit));
              } else if (hold.resize((long) OPEN_REQUEST_BYTES + size)) {
                content.appendBuffer(chunk);
                hold.waitsForClient(body.lag());
              } else {
                body.refuse(noRoom(large));
              }
            })
        .map(
            end -> {
              byte[] content = requireNonNull(sofar.getAndSet(null)).getBytes();
              hold.waitsForServer();
              if (!hold.resize(content.length + (kind == Kind.FORM ? parsedSize(content) : 0))) {
                throw noRoom(large);
              }
              LoadShedder.whenWorkEnds(context, hold::close);
              return content;
            })
        .onFailure(
            refusal -> {
              sofar.set(null);
              hold.close();
            });
  }

  /** An upper estimate: every value of JSON or of form encoding follows one of these signs. */
  private static long parsedSize(byte[] form) {
    long values = 0;
    for (byte sign : form) {
      if (sign == ',' || sign == '&' || sign == '[' || sign == '{') {
        values++;
      }
    }
    if (values > MAX_VALUES) {
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("kit.body-reader.too-complex", MAX_VALUES));
    }
    return values * PARSED_VALUE_BYTES;
  }

  public static ProblemException imageTooLarge() {
    return Problems.TOO_LARGE.because(
        Messages.get("kit.body-reader.image-too-large", Operation.MAX_IMAGE_BYTES / KIBIBYTE));
  }

  private static ProblemException tooLarge(int limit) {
    if (limit == Kind.IMAGE.maxBytes) {
      return imageTooLarge();
    }
    return Problems.TOO_LARGE.because(
        limit < MEBIBYTE
            ? Messages.get("kit.body-reader.too-large-without-token", limit / KIBIBYTE)
            : Messages.get("kit.body-reader.too-large", limit / MEBIBYTE));
  }

  private static ProblemException noRoom(boolean large) {
    return Problems.SERVICE_UNAVAILABLE.because(
        large
            ? Messages.get("kit.body-reader.too-many-uploads")
            : Messages.get("kit.body-reader.too-many-requests"));
  }
}
