package dev.frontdesk.scheduling.clinics;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.http.MultipartReader;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.seal.Sha256;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.transfer.BodyReader;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.HexFormat;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class LogoResource {
  private static final String FILE = "file";
  private static final int TAG_BYTES = 8;

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final LogoRepository logos;

  LogoResource(
      CurrentCall call, DocumentReplies replies, StoredResources resources, LogoRepository logos) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.logos = logos;
  }

  @GET
  @Path(Paths.LOGO)
  public Response show(@RestPath UUID id) {
    return logos.find(id, replies::published).orElseThrow(CurrentCall::notFound);
  }

  @POST
  @Path(Paths.CLINIC + "/set-logo")
  public Response set(@RestPath UUID id) {
    return resources.change(
        ClinicApi.CLINIC,
        id,
        LogoApi.SET,
        (clinic, form) -> {
          byte[] image = sentImage();
          if (image.length > Operation.MAX_IMAGE_BYTES) {
            throw BodyReader.imageTooLarge();
          }
          try {
            logos.store(id, ImageHeader.of(image).mediaType(), image);
          } catch (InvalidValueException e) {
            throw Problems.INVALID_FIELDS.at(FILE, e.detail());
          }
          clinic.setLogoTag(HexFormat.of().formatHex(Sha256.of(image), 0, TAG_BYTES));
        });
  }

  @POST
  @Path(Paths.CLINIC + "/remove-logo")
  public Response remove(@RestPath UUID id) {
    return resources.change(
        ClinicApi.CLINIC,
        id,
        LogoApi.REMOVE,
        (clinic, form) -> {
          logos.remove(id);
          clinic.setLogoTag(null);
        });
  }

  private byte[] sentImage() {
    String type = requireNonNullElse(call.contentType(), Operation.IMAGE);
    if (type.equals(Operation.IMAGE)) {
      return call.body();
    }
    MultipartReader parts = new MultipartReader(type, call.body());
    try {
      for (MultipartReader.Part part = parts.next(); part != null; part = parts.next()) {
        if (part.name().equals(FILE)) {
          return part.content().readAllBytes();
        }
      }
    } catch (IOException e) {
      throw Problems.MALFORMED_REQUEST.because(Messages.get("scheduling.logo.form-incomplete"));
    }
    return new byte[0];
  }
}
