package dev.frontdesk.mail;

/** A plain-text mail to one address. */
public record Letter(String to, String subject, String text) {}
