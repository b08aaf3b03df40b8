package dev.frontdesk.hypermedia;

/** What is wrong with one field of a request. */
public record FieldError(String field, String detail) {
  /** The RFC 6901 pointer to the field in a JSON body. */
  public String pointer() {
    return "/" + field;
  }
}
