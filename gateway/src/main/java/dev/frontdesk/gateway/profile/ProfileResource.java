package dev.frontdesk.gateway.profile;

import dev.frontdesk.gateway.services.Services;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.ResourceType;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class ProfileResource {
  private final Call call;
  private final Replies replies;
  private final Services services;

  ProfileResource(Call call, Replies replies, Services services) {
    this.call = call;
    this.replies = replies;
    this.services = services;
  }

  @GET
  @Path(Profiles.PATH)
  public Response profile() {
    return replies.shown(Profiles.PROFILE.present(call.view(), Vocabulary.of(services)));
  }

  @GET
  @Path(Profiles.RESOURCE_PATH)
  public Response resource(@RestPath String name) {
    return show(Profiles.RESOURCE, Vocabulary.of(services).resources(), name);
  }

  @GET
  @Path(Profiles.PROBLEM_PATH)
  public Response problem(@RestPath String code) {
    return show(Profiles.PROBLEM, Vocabulary.of(services).problems(), code);
  }

  private Response show(
      ResourceType<Vocabulary.Term> type, List<Vocabulary.Term> terms, String name) {
    Vocabulary.Term term =
        terms.stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(Call::notFound);
    return replies.shown(type.present(call.view(), term));
  }
}
