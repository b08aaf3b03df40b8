package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.hypermedia.fields.Field;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a conversation has settled. It holds only ids, and so nothing personal.
 *
 * @param transaction set from the answer to the first POST on; a conversation books once under it
 * @param answers by field name
 */
record ConversationState(@Nullable UUID transaction, Map<String, String> answers) {
  static final ConversationState NOTHING = new ConversationState(null, Map.of());

  Optional<String> answer(Field<?> field) {
    return Optional.ofNullable(answers.get(field.name()));
  }
}
