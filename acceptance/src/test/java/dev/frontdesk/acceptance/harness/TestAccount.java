package dev.frontdesk.acceptance.harness;

import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import java.util.HashMap;
import java.util.Map;

/** An account that a test made, and a client that is signed in as it. */
public record TestAccount(String username, String password, FrontdeskClient client) {
  private static final String PASSWORD = "correct horse battery staple";

  /** A member of the public, with no role and as yet no patient record. */
  public static TestAccount register() {
    return make(Frontdesk.anonymous().home().follow("register"), "register", "person", Map.of());
  }

  public static TestAccount withRole(Resource clinic, String role) {
    return make(
        Frontdesk.operator().home().follow("accounts"),
        "create",
        role,
        Map.of("clinic", clinic.id(), "role", role));
  }

  public String email() {
    return emailOf(username);
  }

  private static TestAccount make(
      Resource at, String form, String prefix, Map<String, String> more) {
    String username = Frontdesk.unique(prefix);
    Map<String, String> values = new HashMap<>(more);
    values.putAll(
        Map.of(
            "username",
            username,
            "name",
            "Sam " + username,
            "email",
            emailOf(username),
            "password",
            PASSWORD));
    at.submit(form, values);
    return new TestAccount(username, PASSWORD, Frontdesk.anonymous().signIn(username, PASSWORD));
  }

  private static String emailOf(String username) {
    return username + "@example.org";
  }
}
