package dev.frontdesk.gateway.views;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.kit.resource.Operation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A form as a browser submits it. If it is the one that was refused, it holds what was entered, and
 * the errors.
 */
public final class FormView {
  /**
   * Fields that forms leave out: the whole name is asked for in place of its parts, lists have
   * paging links in place of a limit, and nobody searches by ids.
   */
  private static final Set<String> NEVER_ASKED = Set.of("firstName", "lastName", "limit", "ids");

  private FormView() {}

  public static TemplateData of(Page page, Form form) {
    String target = target(form);
    Optional<RefusedForm> refusal =
        page.refusal().filter(refused -> refused.target().equals(target));
    List<TemplateData> controls =
        form.properties().stream()
            .filter(
                property ->
                    !NEVER_ASKED.contains(property.name())
                        && (form.writes() || !property.name().equals("slug")))
            .flatMap(property -> inOneBox(form, property).stream())
            .flatMap(property -> beforeAPreview(form, property).stream())
            .flatMap(property -> IdFieldOptions.fit(page, form, property).stream())
            .map(property -> FormFieldView.of(page, form, property, refusal))
            .toList();
    PathAndQuery action = PathAndQuery.of(form.target());
    Map<String, String> hidden =
        new LinkedHashMap<>(
            form.writes()
                ? Map.of(
                    PageFields.PAGE,
                    page.address().local(),
                    PageFields.FORM,
                    form.name(),
                    PageFields.TARGET,
                    target,
                    PageFields.TOKEN,
                    page.viewer().formToken())
                : action.query());
    boolean askedFirst = refusal.filter(refused -> !refused.similar().isEmpty()).isPresent();
    if (askedFirst) {
      hidden.put(PageFields.CONFIRMED, String.join("", refusal.orElseThrow().values("name")));
    }
    // After a conflict, what the person has left alone shows the stored value.
    if (form.method().equals("PUT") || form.property("version").isPresent()) {
      form.properties().stream()
          .filter(property -> form.method().equals("PUT") || !property.input().hidden())
          .forEach(
              property ->
                  hidden.put(
                      PageFields.WAS + property.name(),
                      RefusedForm.fingerprint(property.values())));
    }
    return TemplateData.of("name", form.name())
        .and("id", page.nextId())
        .and("title", form.title())
        .and(
            "short",
            askedFirst
                ? Optional.of(PageMessages.get("addAnyway"))
                : PageMessages.find("button." + form.name()))
        .and("method", form.writes() ? "post" : "get")
        // Browsers know only GET and POST, so another method travels in the query.
        .and("action", form.method().equals("PUT") ? action.with("_method", "PUT") : action)
        .and("heading", PageMessages.find("heading." + form.name()).orElse(form.title()))
        .and("help", PageMessages.find("help." + form.name()))
        .and("question", PageMessages.find("ask." + form.name()))
        .and("yes", PageMessages.find("yes." + form.name()).orElse(form.title()))
        .and("upload", isUpload(form))
        .and("image", form.contentType().equals(Operation.IMAGE))
        .and("open", refusal.isPresent() || page.address().has(PageFields.OPEN, form.name()))
        .and("hidden", hidden)
        .and("controls", controls)
        .and("asks", controls.stream().anyMatch(control -> !"hidden".equals(control.get("kind"))));
  }

  /** Tells a form from the others on its page. */
  public static String target(Form form) {
    return form.name() + " " + PathAndQuery.of(form.target()).path();
  }

  /** Gives a form's view the bundle's other words for it, if there are any under this name. */
  public static TemplateData reworded(TemplateData view, String name, Object... arguments) {
    return PageMessages.find("ask." + name)
        .map(
            found ->
                view.and("heading", PageMessages.get("heading." + name, arguments))
                    .and("question", PageMessages.get("ask." + name, arguments))
                    .and("yes", PageMessages.get("yes." + name, arguments)))
        .orElse(view);
  }

  /**
   * Whether it is shown as a button. One that asks whether to go on may also take optional values.
   */
  static boolean isOneClick(Form form) {
    boolean asks = PageMessages.find("ask." + form.name()).isPresent();
    return !isUpload(form)
        && form.properties().stream()
            .allMatch(property -> property.input().hidden() || (asks && !property.required()));
  }

  /** A search that can rank its matches takes everything in its one box. */
  private static Optional<Property> inOneBox(Form form, Property property) {
    if (form.property("order").isEmpty()) {
      return Optional.of(property);
    }
    return switch (property.name()) {
      case "order" -> Optional.of(Property.hidden("order", "best"));
      case "phone", "birthDate" -> Optional.empty();
      default -> Optional.of(property);
    };
  }

  /** An upload that can have a preview always gets one, and its options are chosen there. */
  private static Optional<Property> beforeAPreview(Form form, Property property) {
    if (!isUpload(form) || form.property("preview").isEmpty() || property.name().equals("clinic")) {
      return Optional.of(property);
    }
    return Optional.of(Property.hidden("preview", "true"))
        .filter(hidden -> hidden.name().equals(property.name()));
  }

  private static boolean isUpload(Form form) {
    return !form.contentType().equals(Form.JSON);
  }
}
