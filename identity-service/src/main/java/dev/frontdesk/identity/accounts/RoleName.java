package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Choice;

/** A role as forms name it: at one clinic, or over all of them. */
public enum RoleName implements Choice {
  STAFF("identity.account.role.staff"),
  ADMIN("identity.account.role.admin"),
  OPERATOR("identity.account.role.operator");

  private final String promptKey;

  RoleName(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }
}
