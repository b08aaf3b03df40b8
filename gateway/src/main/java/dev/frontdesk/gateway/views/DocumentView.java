package dev.frontdesk.gateway.views;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Link;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Any document, in the parts that every page has. */
public final class DocumentView {
  private static final Set<String> SHOWN_ELSEWHERE =
      Set.of(
          "self",
          "home",
          "up",
          "collection",
          "first",
          "prev",
          "next",
          "last",
          "profile",
          "oauth-metadata");

  /** Forms that add a line to the page that holds them, so the browser returns to that page. */
  private static final Set<String> ADD_A_LINE = Set.of("add-shift", "add-time-off");

  private static final int FACTS_IN_A_ROW = 3;

  private DocumentView() {}

  /** The document that the page is about. */
  public static TemplateData of(Page page, Document document) {
    FieldValuesView facts = new FieldValuesView(page, document);
    List<TemplateData> buttons = new ArrayList<>();
    List<TemplateData> panels = new ArrayList<>();
    TemplateData forms = new TemplateData();
    boolean formIsThePage =
        document.forms().size() == 1 && document.text("id").isEmpty() && !document.isCollection();
    for (Form form : document.forms().values()) {
      TemplateData view =
          FormView.of(page, form)
              .and("then", ADD_A_LINE.contains(form.name()) ? PageFields.STAY : null)
              .and("alone", formIsThePage);
      if (document.type().equals("identity-provider")) {
        FormView.reworded(view, form.name() + ".identity-provider");
      }
      if (document.link("replaces").isPresent()) {
        FormView.reworded(view, form.name() + ".new-time");
      }
      forms.and(form.name(), view);
      if (form.writes()) {
        (FormView.isOneClick(form) ? buttons : panels).add(view);
      }
    }
    return row(page, document, List.of())
        .and("facts", facts.of(named("facts." + document.type())))
        .and("tables", facts.tables(named("noTable." + document.type())))
        .and("links", links(document, facts))
        .and("back", back(page, document))
        .and("form", forms)
        .and("buttons", buttons)
        .and("panels", panels)
        .and("withheld", withheld(document))
        .and("isList", document.isCollection())
        // A feed's last page keeps its next link, for programs to poll.
        .and(
            "hasNext",
            document.link("next").isPresent() && !document.embedded(Document.ITEM).isEmpty())
        .and(
            "whenEmpty",
            PageMessages.find(
                    document.fields().path("filter").isEmpty()
                        ? "empty." + document.type()
                        : "nothingFound")
                .orElse(PageMessages.get("empty")))
        .and("parts", parts(page, document));
  }

  /**
   * A document as one line of a list.
   *
   * @param quick the forms to offer there, where the document has them
   */
  public static TemplateData row(Page page, Document document, List<String> quick) {
    TemplateData text = new TemplateData();
    document
        .fields()
        .forEachEntry(
            (name, value) ->
                text.and(name, value.isNull() || value.isContainerNode() ? null : value.asText()));
    TemplateData link = new TemplateData();
    document.links().keySet().forEach(relation -> link.and(relation, href(document, relation)));
    Optional<String> status =
        document
            .text("status")
            .or(() -> document.text("active").filter("false"::equals).map(no -> "inactive"));
    return TemplateData.link(title(document), href(document, Document.SELF))
        .and("text", text)
        .and("link", link)
        .and("status", status)
        .and("statusName", status.map(word -> PageMessages.of("status", word)))
        .and("needsAttention", document.fields().path("needsAttention").asBoolean())
        // A report has a count of this name, which is no flag.
        .and("squeezedIn", document.fields().path("squeezedIn").booleanValue())
        .and(
            "buttons",
            quick.stream()
                .flatMap(name -> document.form(name).stream())
                .map(
                    form ->
                        FormView.of(page, form)
                            .and("then", PageFields.STAY)
                            .and("short", PageMessages.find("short." + form.name()))
                            .and("about", document.text("patientName").orElse(title(document))))
                .toList());
  }

  /** The document's title, unless the bundle has a better one for this person. */
  public static String heading(Page page, Document document) {
    return page.word("title." + document.type()).orElse(title(document));
  }

  /** A booking as one line of a list. */
  public static TemplateData visit(Page page, Document booking, List<String> quick) {
    OffsetDateTime start = DateFormats.at(booking.fields(), "start");
    return row(page, booking, quick)
        .and("weekday", DateFormats.write("weekday", start))
        .and("dayOfMonth", start.getDayOfMonth())
        .and("month", DateFormats.write("month", start))
        .and("day", DateFormats.write("dayOfYear", start))
        .and("time", DateFormats.write("time", start))
        .and("span", DateFormats.span(start, DateFormats.at(booking.fields(), "end")))
        .and(
            "otherYear",
            start.getYear() == page.viewer().now().atOffset(start.getOffset()).getYear()
                ? null
                : start.getYear())
        .and("inSeries", booking.link("series").isPresent())
        .and(
            "rooms",
            booking
                .fields()
                .path("roomNames")
                .valueStream()
                .map(JsonNode::asText)
                .collect(joining(", ")))
        .and("isMove", booking.link("replaces").isPresent())
        .and(
            "arrived",
            booking
                .text("arrivedAt")
                .map(time -> DateFormats.write("time", OffsetDateTime.parse(time))))
        .and("heldUntil", booking.text("expiresAt").flatMap(DateFormats::inWords));
  }

  /**
   * Documents of any kind as the lines of a list, with the facts that the bundle names for that
   * list.
   */
  public static List<TemplateData> rows(Page page, String list, List<Document> documents) {
    List<String> named = named("columns." + list);
    return documents.stream()
        .map(
            each -> {
              List<TemplateData> facts = new FieldValuesView(page, each).of(named);
              return row(page, each, named("quick." + list))
                  .and(
                      "facts",
                      named.isEmpty() ? facts.stream().limit(FACTS_IN_A_ROW).toList() : facts);
            })
        .toList();
  }

  private static List<TemplateData> parts(Page page, Document document) {
    return document.embedded().entrySet().stream()
        .filter(part -> !part.getKey().equals(Document.ITEM) && !part.getValue().all().isEmpty())
        .map(
            part ->
                TemplateData.of("title", PageMessages.of("part", part.getKey()))
                    .and("rows", rows(page, part.getKey(), part.getValue().all())))
        .toList();
  }

  private static List<TemplateData> links(Document document, FieldValuesView facts) {
    return document.links().keySet().stream()
        .filter(
            relation ->
                !SHOWN_ELSEWHERE.contains(relation)
                    && !named("noButton." + document.type()).contains(relation)
                    && !named(
                            "noButton."
                                + document.type()
                                + "."
                                + document.text("status").orElse(""))
                        .contains(relation)
                    && !document.embedded().containsKey(relation)
                    && !facts.covers(relation))
        .sorted(Comparator.comparing(relation -> !relation.equals("start-booking")))
        .flatMap(
            relation ->
                document.links(relation).stream()
                    .map(link -> TemplateData.link(link.title(), bare(link)).and("rel", relation)))
        .toList();
  }

  private static Optional<TemplateData> back(Page page, Document document) {
    return VisitorApiClient.link(document, "collection")
        .or(() -> VisitorApiClient.link(document, "up"))
        .flatMap(
            owner ->
                page.api()
                    .find(owner.withoutItems())
                    .map(found -> TemplateData.link(heading(page, found), owner)));
  }

  /**
   * What the person would look for, if the bundle says so, and else all. Grouped by reason, since
   * one status rules out many forms.
   */
  private static List<TemplateData> withheld(Document document) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    Optional<List<String>> lookedFor =
        Stream.of(
                "withheld." + document.type() + "." + document.text("status").orElse(""),
                "withheld." + document.type())
            .flatMap(key -> PageMessages.layout(key).stream())
            .findFirst();
    document.unavailable().entrySet().stream()
        .filter(each -> lookedFor.map(names -> names.contains(each.getKey())).orElse(true))
        .map(Map.Entry::getValue)
        .forEach(
            each ->
                byReason
                    .computeIfAbsent(each.reason(), reason -> new ArrayList<>())
                    .add(each.title()));
    return byReason.entrySet().stream()
        .map(group -> TemplateData.of("reason", group.getKey()).and("titles", group.getValue()))
        .toList();
  }

  private static String title(Document document) {
    return document
        .text("eventType")
        .map(type -> PageMessages.of("word", type))
        .or(() -> document.link(Document.SELF).map(Link::title))
        .orElse("");
  }

  private static Optional<String> href(Document document, String relation) {
    return document.link(relation).map(DocumentView::bare);
  }

  private static String bare(Link link) {
    return link.templated() ? link.href().replaceAll("\\{[^}]*}", "") : link.href();
  }

  private static List<String> named(String key) {
    return PageMessages.layout(key).orElse(List.of());
  }
}
