package dev.frontdesk.gateway;

import dev.frontdesk.gateway.assets.Assets;
import dev.frontdesk.gateway.fhir.FhirRoute;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.openapi.OpenApiRoute;
import dev.frontdesk.gateway.profile.DocumentationResource;
import dev.frontdesk.gateway.profile.ProfileApi;
import dev.frontdesk.gateway.proxy.Proxy;
import dev.frontdesk.gateway.ratelimit.RateLimiter;
import dev.frontdesk.gateway.root.RootResource;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.gateway.session.SignInFlow;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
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
        .resource(ProfileApi.PROFILE)
        .resource(ProfileApi.RESOURCE)
        .resource(ProfileApi.PROBLEM)
        .resource(DocumentationResource.DOCUMENTATION)
        .operation(
            Operation.get(
                "get-openapi",
                OpenApiRoute.PATH,
                Operation.Access.OPEN,
                Form.JSON,
                "This API in OpenAPI 3.1."))
        .operation(
            Operation.get(
                "get-fhir",
                FixedPaths.FHIR,
                Operation.Access.OPEN,
                FhirReply.MEDIA_TYPE,
                "The FHIR R4 base. It answers with the CapabilityStatement, which describes all"
                    + " below it."))
        .root(FhirRoute.RELATION, FixedPaths.FHIR, Audience.ANYONE)
        .root(OpenApiRoute.SERVICE_DESC, OpenApiRoute.PATH, Audience.ANYONE)
        .root(DocumentationResource.SERVICE_DOC, DocumentationResource.PATH, Audience.ANYONE)
        .root(ProfileApi.RELATION, ProfileApi.PATH, Audience.ANYONE)
        .share(PlaceNames.PROFILE, ProfileApi.PATH)
        .share(PlaceNames.RESOURCE_PROFILE, ProfileApi.RESOURCE_PATH)
        .share(PlaceNames.SESSION_CALLBACK, SignInFlow.CALLBACK)
        .share(PlaceNames.STYLESHEET, Assets.STYLESHEET)
        .share(PlaceNames.RESOURCE_PAGE, ProfileApi.RESOURCE_PATH)
        .problems(Problems.ALL)
        .problems(List.of(Proxy.GONE, RateLimiter.EXCEEDED))
        .build();
  }
}
