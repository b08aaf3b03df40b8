package dev.frontdesk.hypermedia.html;

import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Messages;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.NamespaceResolver;
import java.util.List;

/**
 * Lets a template look up a message, as in <code>{message:get('booking.key', argument)}</code>, and
 * the code of its language by <code>{message:language}</code>.
 */
public final class MessageResolver {
  private MessageResolver() {}

  public static NamespaceResolver create() {
    return NamespaceResolver.builder("message").resolve(MessageResolver::get).build();
  }

  private static String get(EvalContext call) {
    if (call.getName().equals("language")) {
      return Language.current().code();
    }
    List<Object> values =
        call.getParams().stream()
            .map(parameter -> call.evaluate(parameter).toCompletableFuture().join())
            .toList();
    return Messages.get(values.get(0).toString(), values.subList(1, values.size()).toArray());
  }
}
