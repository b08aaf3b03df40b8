package dev.frontdesk.booking.webhooks;

import java.util.Map;

/** What one attempt sends. */
record Message(Map<String, String> headers, String body) {}
