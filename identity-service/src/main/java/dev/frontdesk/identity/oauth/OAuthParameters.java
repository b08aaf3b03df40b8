package dev.frontdesk.identity.oauth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.http.CurrentCall;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The parameters of an OAuth request. One that is empty counts as left out, and none may be
 * repeated.
 */
public record OAuthParameters(ObjectNode members) {
  static final int MAX_LENGTH = 4096;

  public static OAuthParameters ofBody(CurrentCall call) {
    try {
      return new OAuthParameters(call.members());
    } catch (ProblemException e) {
      throw OAuthError.invalidRequest(e.problem().detail());
    }
  }

  public Optional<String> find(String name) {
    JsonNode value = members.path(name);
    if (value.isMissingNode() || value.isNull()) {
      return Optional.empty();
    }
    String text = value.asText();
    if (!value.isValueNode()
        || text.length() > MAX_LENGTH
        || text.chars().anyMatch(Character::isISOControl)) {
      throw OAuthError.invalidRequest(
          Messages.get("identity.oauth-parameters.repeated-or-too-long", name, MAX_LENGTH));
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  public String get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                OAuthError.invalidRequest(
                    Messages.get("identity.oauth-parameters.parameter-required", name)));
  }

  /** The scope that is asked for, which by default is all that is allowed. */
  public Scope scope(Scope allowed) {
    // Clients send an answer's scope back when they refresh. Its clinics follow from roles and
    // cannot be asked for.
    List<String> words =
        Stream.of(find("scope").orElse("").split(" ", -1))
            .filter(word -> !word.isEmpty() && !word.startsWith("clinic:"))
            .toList();
    if (!List.of("read", "write", "full").containsAll(words)) {
      throw OAuthError.of("invalid_scope", Messages.get("identity.oauth-parameters.unknown-scope"));
    }
    Scope asked = Scope.of(words).orElse(allowed);
    if (!allowed.covers(asked)) {
      throw OAuthError.of(
          "invalid_scope",
          Messages.get("identity.oauth-parameters.scope-too-wide", Values.word(allowed)));
    }
    return asked;
  }
}
