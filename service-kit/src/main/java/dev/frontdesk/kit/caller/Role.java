package dev.frontdesk.kit.caller;

/** What an account is at one clinic. */
public enum Role {
  STAFF,
  ADMIN
}
