package dev.frontdesk.gateway.root;

import dev.frontdesk.gateway.fhir.FhirRoute;
import dev.frontdesk.gateway.services.ServiceRegistry;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Withheld;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.ServiceIndex;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

/** The services' root relations that are meant for this caller. */
@Path("/")
public class RootResource {
  public static final ResourceType<Root> ROOT =
      ResourceType.of(
              "root",
              Root.class,
              "/",
              "The one URL that a client must know. Its links depend on who is asking.")
          .titled(root -> "Frontdesk")
          .openToAnyone();

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final ServiceRegistry services;

  RootResource(CurrentCall call, DocumentReplies replies, ServiceRegistry services) {
    this.call = call;
    this.replies = replies;
    this.services = services;
  }

  @GET
  public Response show() {
    Viewpoint view = call.view();
    Document.Builder root = ROOT.draft(view, Root.ROOT, view.urls().home());
    for (ServiceIndex index : services.indexes()) {
      for (ServiceIndex.RootRelation relation : index.relations()) {
        if (!relation.audience().includes(view.caller())
            || (relation.name().equals(FhirRoute.RELATION.name())
                && !services.layout().servesFhir())) {
          continue;
        }
        Optional<String> url =
            (Format.HTML.mediaType().equals(relation.type())
                    ? view.urls().onGateway()
                    : view.urls())
                .of(index.service(), relation.path());
        if (url.isPresent() && services.isUp(index.service())) {
          root.link(
              relation.name(), new Link(url.get(), relation.spokenTitle(), relation.type(), null));
        } else {
          root.withhold(
              relation.name(),
              new Withheld(
                  relation.spokenTitle(),
                  Messages.get("gateway.root.service-down", index.service())));
        }
      }
    }
    return replies.shown(root.build());
  }
}
