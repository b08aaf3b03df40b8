package dev.frontdesk.hypermedia;

import dev.frontdesk.hypermedia.messages.Message;
import java.util.List;

/** The refusals that any resource can give. */
public final class Problems {
  public static final ProblemType MALFORMED_REQUEST =
      new ProblemType(
          "malformed-request",
          400,
          Message.of("hypermedia.problem.malformed-request"),
          "The body or the URL is not well formed. The detail says where.");
  public static final ProblemType INVALID_QUERY =
      new ProblemType(
          "invalid-query",
          400,
          Message.of("hypermedia.problem.invalid-query"),
          "A query parameter has a value that this resource does not know. The errors name each"
              + " one.");
  public static final ProblemType UNAUTHENTICATED =
      new ProblemType(
          "unauthenticated",
          401,
          Message.of("hypermedia.problem.unauthenticated"),
          "The request has no token, or one that is expired or not ours. Follow the login link to"
              + " get one.");
  public static final ProblemType FORBIDDEN =
      new ProblemType(
          "forbidden",
          403,
          Message.of("hypermedia.problem.forbidden"),
          "The caller's role or the token's scope does not allow this.");
  public static final ProblemType NOT_FOUND =
      new ProblemType(
          "not-found",
          404,
          Message.of("hypermedia.problem.not-found"),
          "Nothing is here, or it belongs to someone else. Start again from the home link.");
  public static final ProblemType METHOD_NOT_ALLOWED =
      new ProblemType(
          "method-not-allowed",
          405,
          Message.of("hypermedia.problem.method-not-allowed"),
          "This URL does not take that method. The Allow header lists those that it takes.");
  public static final ProblemType NOT_ACCEPTABLE =
      new ProblemType(
          "not-acceptable",
          406,
          Message.of("hypermedia.problem.not-acceptable"),
          "None of the media types in Accept is served here. The detail lists those that are.");
  public static final ProblemType TOO_SLOW =
      new ProblemType(
          "too-slow",
          408,
          Message.of("hypermedia.problem.too-slow"),
          "The body stalled, or fell behind the rate that the detail gives. Nothing was done.");
  public static final ProblemType WRONG_RESOURCE =
      new ProblemType(
          "wrong-resource",
          409,
          Message.of("hypermedia.problem.wrong-resource"),
          "The type or id of a JSON:API body is not that of the resource at this URL. Nothing was"
              + " changed.");
  public static final ProblemType ALREADY_EXISTS =
      new ProblemType(
          "already-exists",
          409,
          Message.of("hypermedia.problem.already-exists"),
          "A value that must be unique belongs to another record. The errors name the field.");
  public static final ProblemType NOT_AVAILABLE =
      new ProblemType(
          "not-available",
          409,
          Message.of("hypermedia.problem.not-available"),
          "The resource's present state rules this form out. Its document gives the same reason in"
              + " _unavailable.");
  public static final ProblemType REQUEST_IN_PROGRESS =
      new ProblemType(
          "request-in-progress",
          409,
          Message.of("hypermedia.problem.request-in-progress"),
          "A request with this Idempotency-Key has not finished. Send it again in a moment.");
  public static final ProblemType STALE_VERSION =
      new ProblemType(
          "stale-version",
          412,
          Message.of("hypermedia.problem.stale-version"),
          "The resource has changed since the form or ETag was fetched. Fetch it again and decide"
              + " anew.");
  public static final ProblemType TOO_LARGE =
      new ProblemType(
          "too-large",
          413,
          Message.of("hypermedia.problem.too-large"),
          "The body is over the limit that the detail gives.");
  public static final ProblemType UNSUPPORTED_MEDIA_TYPE =
      new ProblemType(
          "unsupported-media-type",
          415,
          Message.of("hypermedia.problem.unsupported-media-type"),
          "The body's Content-Type is not read here. The detail lists those that are.");
  public static final ProblemType INVALID_FIELDS =
      new ProblemType(
          "invalid-fields",
          422,
          Message.of("hypermedia.problem.invalid-fields"),
          "The errors name each field and what is wrong with it. Nothing was changed.");
  public static final ProblemType IDEMPOTENCY_KEY_REUSED =
      new ProblemType(
          "idempotency-key-reused",
          422,
          Message.of("hypermedia.problem.idempotency-key-reused"),
          "An Idempotency-Key stands for one request. Use a new key for a new request.");
  public static final ProblemType INTERNAL_ERROR =
      new ProblemType(
          "internal-error",
          500,
          Message.of("hypermedia.problem.internal-error"),
          "The server has a fault, which its log records. Repeating the request is safe with an"
              + " Idempotency-Key.");
  public static final ProblemType SERVICE_UNAVAILABLE =
      new ProblemType(
          "service-unavailable",
          503,
          Message.of("hypermedia.problem.service-unavailable"),
          "A service or its database does not answer. Try again after the time in Retry-After.");

  public static final List<ProblemType> ALL =
      List.of(
          MALFORMED_REQUEST,
          INVALID_QUERY,
          UNAUTHENTICATED,
          FORBIDDEN,
          NOT_FOUND,
          METHOD_NOT_ALLOWED,
          NOT_ACCEPTABLE,
          TOO_SLOW,
          WRONG_RESOURCE,
          ALREADY_EXISTS,
          NOT_AVAILABLE,
          REQUEST_IN_PROGRESS,
          STALE_VERSION,
          TOO_LARGE,
          UNSUPPORTED_MEDIA_TYPE,
          INVALID_FIELDS,
          IDEMPOTENCY_KEY_REUSED,
          INTERNAL_ERROR,
          SERVICE_UNAVAILABLE);

  private Problems() {}
}
