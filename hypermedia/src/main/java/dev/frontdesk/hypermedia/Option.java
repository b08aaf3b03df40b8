package dev.frontdesk.hypermedia;

/** One choice of a form's property. */
public record Option(String prompt, String value) {}
