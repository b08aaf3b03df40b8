/** Text messages about visits, sent through Twilio's Messages API or written to a folder. */
@NullMarked
package dev.frontdesk.booking.notifications.texts;

import org.jspecify.annotations.NullMarked;
