package dev.frontdesk.client;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import java.util.List;
import java.util.Optional;

/**
 * One step of a conversation.
 *
 * @param refusal why the last answer was not taken, if it was not
 */
public record Question(Resource resource, Optional<RefusedException> refusal) {
  /** The name of the form that a conversation asks with. */
  public static final String FORM = "required-fields";

  static final String LATER = "next";

  public Form form() {
    return resource.form(FORM);
  }

  /** The fields that can be answered now. Some may hold a default. */
  public List<Property> openFields() {
    return form().properties().stream()
        .filter(field -> !field.readOnly() && !field.input().hidden())
        .toList();
  }

  public boolean hasLater() {
    return resource.hasLink(LATER);
  }
}
