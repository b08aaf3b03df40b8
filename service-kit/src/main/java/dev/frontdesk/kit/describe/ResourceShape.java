package dev.frontdesk.kit.describe;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What a resource's documents can hold, whether it is one thing or a collection.
 *
 * @param embeddable the type behind each relation that {@code embed} can name
 * @param lists the type of the documents in each relation that is always an embedded array
 */
record ResourceShape(
    String name,
    String meaning,
    List<Field<?>> fields,
    List<Field<?>> query,
    List<Relation> relations,
    Map<String, String> embeddable,
    Map<String, String> lists,
    List<FormShape> forms) {

  private static final Field<UUID> ID =
      Field.required(
          "id",
          Message.of("kit.resource-shape.field.id"),
          Values.id(),
          "Names the resource in forms and searches. Never build a URL from it.");
  private static final Relation SELF =
      new Relation(
          Document.SELF, Message.of("kit.resource-shape.link.self"), "Where this document is.");

  record FormShape(String name, String method, String meaning, List<Field<?>> fields) {}

  static ResourceShape of(ResourceType<?> type) {
    ResourceShape shape =
        new ResourceShape(
            type.name(),
            type.meaning(),
            new ArrayList<>(),
            new ArrayList<>(type.query()),
            new ArrayList<>(List.of(SELF, Relation.HOME)),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new ArrayList<>());
    if (type.identified()) {
      shape.fields.add(ID);
    }
    type.attributes().forEach(attribute -> shape.fields.add(attribute.field()));
    shape.fields.addAll(type.shownOnce());
    type.offers()
        .forEach(
            offer ->
                shape.forms.add(
                    new FormShape(offer.name(), "POST", offer.meaning(), offer.fields())));
    type.pointers()
        .forEach(
            pointer -> {
              shape.relations.add(pointer.relation());
              if (pointer.targetType() != null) {
                shape.embeddable.put(pointer.relation().name(), pointer.targetType());
              }
            });
    type.contents()
        .forEach(
            part -> {
              shape.relations.add(part.relation());
              shape.lists.put(part.relation().name(), part.type());
            });
    type.actions()
        .forEach(
            action -> {
              List<Field<?>> fields = new ArrayList<>(action.fields());
              if (action.checksVersion() && type.identified()) {
                fields.add(Action.VERSION);
              }
              shape.forms.add(
                  new FormShape(action.name(), action.method(), action.meaning(), fields));
            });
    return shape;
  }

  static ResourceShape of(CollectionType<?, ?> collection) {
    ResourceShape shape = of(collection.frame());
    shape.fields.remove(ID);
    shape.fields.addAll(
        List.of(
            CollectionType.COUNT,
            CollectionType.TOTAL,
            CollectionType.TOTAL_PAGES,
            CollectionType.FILTER));
    shape.query.clear();
    shape.query.addAll(collection.parameters());
    shape.relations.addAll(
        List.of(
            CollectionType.ITEM,
            CollectionType.FIRST,
            CollectionType.PREV,
            Relation.NEXT,
            CollectionType.LAST));
    shape.lists.put(Document.ITEM, collection.item().name());
    List<Field<?>> search = new ArrayList<>(collection.frame().query());
    search.add(CollectionType.LIMIT);
    shape.forms.add(
        new FormShape(
            CollectionType.SEARCH,
            "GET",
            "Narrows the list. A value that is not known is refused, never ignored.",
            search));
    return shape;
  }
}
