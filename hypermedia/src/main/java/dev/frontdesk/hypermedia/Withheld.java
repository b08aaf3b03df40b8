package dev.frontdesk.hypermedia;

/** A form or relation that the caller has the right to, but that the present state rules out. */
public record Withheld(String title, String reason) {}
