package dev.frontdesk.client;

import org.jspecify.annotations.Nullable;

/**
 * Something that the client was asked to do did not happen. The message is one line for a person.
 */
public abstract class ClientException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ClientException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
