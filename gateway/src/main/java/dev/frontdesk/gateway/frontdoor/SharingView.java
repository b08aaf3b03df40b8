package dev.frontdesk.gateway.frontdoor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import dev.frontdesk.gateway.assets.Assets;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import java.util.Base64;
import java.util.Map;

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
    BitMatrix code = qrCode(link);
    String modules = modules(code);
    String file =
        "<svg xmlns='http://www.w3.org/2000/svg' width='1000' height='1000' viewBox='0 0 "
            + code.getWidth()
            + " "
            + code.getWidth()
            + "' shape-rendering='crispEdges'><rect width='100%' height='100%' fill='#fff'/><path"
            + " d='"
            + modules
            + "'/></svg>";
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
        .and("size", code.getWidth())
        .and("modules", modules)
        .and(
            "file",
            "data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(file.getBytes(UTF_8)));
  }

  /** One unit a module, with the quiet zone around it. */
  private static BitMatrix qrCode(String link) {
    try {
      return new QRCodeWriter()
          .encode(
              link,
              BarcodeFormat.QR_CODE,
              0,
              0,
              Map.of(EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.M));
    } catch (WriterException e) {
      throw new IllegalStateException("The public URL is too long for a QR code", e);
    }
  }

  /** The dark modules as an SVG path. */
  private static String modules(BitMatrix code) {
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < code.getHeight(); y++) {
      for (int x = 0; x < code.getWidth(); x++) {
        if (code.get(x, y)) {
          path.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
        }
      }
    }
    return path.toString();
  }
}
