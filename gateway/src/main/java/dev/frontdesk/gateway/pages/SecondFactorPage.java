package dev.frontdesk.gateway.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.QrCode;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import java.util.Optional;

/** The two answers that an account shows once: the QR code for the app, and the recovery codes. */
public final class SecondFactorPage {
  private static final String URI_FIELD = "otpauthUri";
  private static final String CODES_FIELD = "recoveryCodes";

  private SecondFactorPage() {}

  /** Where to set one up, if a clinic withholds the person's role until then. */
  public static Optional<PathAndQuery> due(Viewer viewer) {
    return viewer.caller().profile().needsSecondFactor()
        ? viewer
            .link("my-account")
            .map(account -> account.with(PageFields.OPEN, "start-second-factor"))
        : Optional.empty();
  }

  static boolean shows(Document account) {
    return account.fields().has(URI_FIELD) || account.fields().has(CODES_FIELD);
  }

  static TemplateData of(Page page, Document account) {
    TemplateData view = TemplateData.of("template", "second-factor").and("settingUp", true);
    return account
        .text(URI_FIELD)
        .map(uri -> withQrCode(page, account, uri, view))
        .orElseGet(
            () ->
                view.and("title", PageMessages.get("keepRecoveryCodes"))
                    .and(
                        "codes",
                        account
                            .fields()
                            .path(CODES_FIELD)
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList()));
  }

  private static TemplateData withQrCode(
      Page page, Document account, String uri, TemplateData view) {
    QrCode code = QrCode.of(uri);
    return view.and("title", PageMessages.get("scanWithApp"))
        .and("uri", uri)
        .and("size", code.size())
        .and("modules", code.path())
        .and(
            "key", uri.replaceFirst(".*[?&]secret=(\\w+).*", "$1").replaceAll("(.{4})(?!$)", "$1 "))
        .and("form", account.form("confirm-second-factor").map(form -> FormView.of(page, form)));
  }
}
