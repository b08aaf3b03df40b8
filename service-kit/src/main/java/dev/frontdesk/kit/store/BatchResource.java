package dev.frontdesk.kit.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.hal.HalRenderer;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.ResourceType;
import jakarta.persistence.Entity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/**
 * Gives another service several resources at once, as the caller whose token it passes on would see
 * them.
 */
@Path(Catalog.BATCH_PATH)
public class BatchResource {
  private static final Field<String> TYPE =
      Field.required(
          "type", Message.of("kit.batch.field.type"), Values.text(50), "The resource type.");
  private static final Field<List<UUID>> IDS =
      Field.required(
          "ids", Message.of("kit.batch.field.ids"), Values.listOf(Values.id()), "The ids.");

  private final CurrentCall call;
  private final Catalog catalog;
  private final RelationEmbedder embeds;

  BatchResource(CurrentCall call, Catalog catalog, RelationEmbedder embeds) {
    this.call = call;
    this.catalog = catalog;
    this.embeds = embeds;
  }

  @GET
  public ArrayNode load() {
    Submission query = call.query(List.of(TYPE, IDS));
    ResourceType<?> type = catalog.resources().get(query.get(TYPE));
    if (type == null || !type.subject().isAnnotationPresent(Entity.class)) {
      throw CurrentCall.notFound();
    }
    return Json.array()
        .addAll(
            embeds.load(type, query.get(IDS)).stream().map(HalRenderer.HAL_FORMS::tree).toList());
  }
}
