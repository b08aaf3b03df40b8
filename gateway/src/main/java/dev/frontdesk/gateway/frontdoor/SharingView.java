package dev.frontdesk.gateway.frontdoor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.assets.Assets;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.QrCode;
import dev.frontdesk.gateway.views.TemplateData;
import java.util.Base64;

/** What an admin needs to send patients to the clinic's page: its link, a QR code and a snippet. */
public final class SharingView {
  private SharingView() {}

  public static TemplateData of(Page page, ClinicBrand brand) {
    String origin = page.viewer().urls().origin();
    String link = origin + brand.home().local();
    String script =
        "<script async src=\""
            + origin
            + Assets.EMBED
            + "\" data-clinic=\""
            + brand.clinic().text("slug").orElseThrow()
            + "\"";
    QrCode code = QrCode.of(link);
    return TemplateData.of("link", link)
        .and("inline", script + "></script>")
        .and("button", script + " data-button=\"" + PageMessages.get("bookAVisit") + "\"></script>")
        .and(
            "origins",
            brand
                .clinic()
                .fields()
                .path("embedOrigins")
                .valueStream()
                .map(JsonNode::asText)
                .collect(joining(", ")))
        .and("size", code.size())
        .and("modules", code.path())
        .and(
            "file",
            "data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(code.svg().getBytes(UTF_8)));
  }
}
