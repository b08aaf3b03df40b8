package dev.frontdesk.kit;

import java.util.ArrayList;
import java.util.List;

/** Lists the causes of an exception. */
public final class ExceptionCauses {
  private ExceptionCauses() {}

  /**
   * The failure, its causes, and then their suppressed exceptions. The transaction manager reports
   * the database's reason for a failed commit as a suppressed exception.
   */
  public static List<Throwable> of(Throwable failure) {
    List<Throwable> found = new ArrayList<>();
    addChain(failure, found);
    for (int next = 0; next < found.size(); next++) {
      for (Throwable suppressed : found.get(next).getSuppressed()) {
        addChain(suppressed, found);
      }
    }
    return found;
  }

  private static void addChain(Throwable first, List<Throwable> found) {
    for (Throwable cause = first;
        cause != null && !found.contains(cause);
        cause = cause.getCause()) {
      found.add(cause);
    }
  }
}
