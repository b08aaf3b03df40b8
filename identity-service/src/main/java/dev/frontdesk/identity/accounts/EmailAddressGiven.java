package dev.frontdesk.identity.accounts;

/**
 * Fired inside the transaction in which an account gets an address that is still to be verified.
 */
public record EmailAddressGiven(Account account) {}
