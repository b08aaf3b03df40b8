package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.BookingNames;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a conversation has settled. It holds only ids, and so nothing personal.
 *
 * @param transaction the conversation's id, which it gets with the answer to its first POST
 */
record ConversationState(@Nullable UUID transaction, BookingNames answers) {
  static final ConversationState NEW = new ConversationState(null, BookingNames.NONE);
}
