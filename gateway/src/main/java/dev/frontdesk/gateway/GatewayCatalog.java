package dev.frontdesk.gateway;

import dev.frontdesk.gateway.assets.Assets;
import dev.frontdesk.gateway.profile.DocumentationResource;
import dev.frontdesk.gateway.profile.OpenApiResource;
import dev.frontdesk.gateway.profile.Profiles;
import dev.frontdesk.gateway.proxy.Proxy;
import dev.frontdesk.gateway.ratelimit.RateLimit;
import dev.frontdesk.gateway.root.RootResource;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.gateway.session.SignIn;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.Places;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** What the gateway serves itself. */
final class GatewayCatalog {
  @Produces
  @Singleton
  Catalog catalog() {
    return Catalog.of(RouteTable.GATEWAY)
        .resource(RootResource.ROOT)
        .resource(Profiles.PROFILE)
        .resource(Profiles.RESOURCE)
        .resource(Profiles.PROBLEM)
        .resource(DocumentationResource.DOCUMENTATION)
        .operation(
            Operation.get(
                "get-openapi",
                OpenApiResource.PATH,
                Operation.Access.OPEN,
                Form.JSON,
                "This API in OpenAPI 3.1."))
        .root(OpenApiResource.SERVICE_DESC, OpenApiResource.PATH, Audience.ANYONE)
        .root(DocumentationResource.SERVICE_DOC, DocumentationResource.PATH, Audience.ANYONE)
        .root(Profiles.RELATION, Profiles.PATH, Audience.ANYONE)
        .share(Places.PROFILE, Profiles.PATH)
        .share(Places.RESOURCE_PROFILE, Profiles.RESOURCE_PATH)
        .share(Places.SESSION_CALLBACK, SignIn.CALLBACK)
        .share(Places.STYLESHEET, Assets.STYLESHEET)
        .share(Places.RESOURCE_PAGE, Profiles.RESOURCE_PATH)
        .problems(Problems.ALL)
        .problems(List.of(Proxy.GONE, RateLimit.EXCEEDED))
        .build();
  }
}
