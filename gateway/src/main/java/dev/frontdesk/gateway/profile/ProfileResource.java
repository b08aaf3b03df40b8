package dev.frontdesk.gateway.profile;

import dev.frontdesk.gateway.services.ServiceRegistry;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ResourceType;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class ProfileResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final ServiceRegistry services;

  ProfileResource(CurrentCall call, DocumentReplies replies, ServiceRegistry services) {
    this.call = call;
    this.replies = replies;
    this.services = services;
  }

  @GET
  @Path(ProfileApi.PATH)
  public Response profile() {
    return replies.shown(ProfileApi.PROFILE.present(call.view(), Vocabulary.of(services)));
  }

  @GET
  @Path(ProfileApi.RESOURCE_PATH)
  public Response resource(@RestPath String name) {
    return show(ProfileApi.RESOURCE, Vocabulary.of(services).resources(), name);
  }

  @GET
  @Path(ProfileApi.PROBLEM_PATH)
  public Response problem(@RestPath String code) {
    return show(ProfileApi.PROBLEM, Vocabulary.of(services).problems(), code);
  }

  private Response show(
      ResourceType<Vocabulary.Term> type, List<Vocabulary.Term> terms, String name) {
    Vocabulary.Term term =
        terms.stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(CurrentCall::notFound);
    return replies.shown(type.present(call.view(), term));
  }
}
