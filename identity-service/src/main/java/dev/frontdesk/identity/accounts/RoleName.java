package dev.frontdesk.identity.accounts;

/** A role as forms name it: at one clinic, or over all of them. */
enum RoleName {
  STAFF,
  ADMIN,
  OPERATOR
}
