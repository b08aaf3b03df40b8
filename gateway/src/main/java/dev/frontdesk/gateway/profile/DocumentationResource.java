package dev.frontdesk.gateway.profile;

import dev.frontdesk.gateway.assets.ApiExplorers;
import dev.frontdesk.gateway.openapi.OpenApiRoute;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Where a person starts to learn the API. */
@Path(DocumentationResource.PATH)
public class DocumentationResource {
  public static final String PATH = "/documentation";
  public static final Relation SERVICE_DOC =
      new Relation(
          "service-doc",
          Message.of("gateway.documentation.link.service-doc"),
          "Links to the pages on which a person can read about the API and try it.");

  private static final String PAGE = Format.HTML.mediaType();

  public static final ResourceType<Root> DOCUMENTATION =
      ResourceType.of("documentation", Root.class, PATH, SERVICE_DOC.meaning())
          .titled(root -> SERVICE_DOC.title())
          .link(
              new Relation(
                  "hal-explorer",
                  Message.of("gateway.documentation.link.hal-explorer"),
                  "Walks the API by its links and forms.",
                  PAGE),
              (view, root) ->
                  view.urls().local(ApiExplorers.HAL_EXPLORER) + "#uri=" + view.urls().home())
          .link(
              new Relation(
                  "swagger-ui",
                  Message.of("gateway.documentation.link.swagger-ui"),
                  "Shows the OpenAPI description, and tries its operations.",
                  PAGE),
              (view, root) -> view.urls().local(ApiExplorers.SWAGGER_UI))
          .link(OpenApiRoute.SERVICE_DESC, (view, root) -> view.urls().local(OpenApiRoute.PATH))
          .link(ProfileApi.RELATION, (view, root) -> view.urls().local(ProfileApi.PATH))
          .openToAnyone();

  private final CurrentCall call;
  private final DocumentReplies replies;

  DocumentationResource(CurrentCall call, DocumentReplies replies) {
    this.call = call;
    this.replies = replies;
  }

  @GET
  public Response show() {
    return replies.shown(DOCUMENTATION.present(call.view(), Root.ROOT));
  }
}
