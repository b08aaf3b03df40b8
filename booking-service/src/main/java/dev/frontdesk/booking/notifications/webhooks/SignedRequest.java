package dev.frontdesk.booking.notifications.webhooks;

import java.util.Map;

/** What one attempt sends. */
record SignedRequest(Map<String, String> headers, String body) {}
