/**
 * A client that knows one URL, and reaches everything else by links and forms.
 *
 * <pre>{@code
 * FrontdeskClient client = FrontdeskClient.at(url).signIn("mary.doe", password);
 * Resource booking =
 *     client.home().follow("start-booking").converse(PresetDriver.orFirst(Map.of("doctor", "jane")));
 * booking.submit("cancel");
 * }</pre>
 *
 * <p>Every failure is a {@link dev.frontdesk.client.ClientException}.
 */
@NullMarked
package dev.frontdesk.client;

import org.jspecify.annotations.NullMarked;
