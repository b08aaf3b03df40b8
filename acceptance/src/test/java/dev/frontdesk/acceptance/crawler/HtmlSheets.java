package dev.frontdesk.acceptance.crawler;

import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads a page by standard markup alone: {@code a[rel]}, {@code form[name]} and named controls. */
final class HtmlSheets {
  private HtmlSheets() {}

  static Sheet read(URI url, RawAnswer answer) {
    Element page = Jsoup.parse(answer.body(), url.toString());
    List<Sheet.Lead> links = new ArrayList<>();
    page.select("a[rel][href]")
        .forEach(
            link ->
                links.add(
                    new Sheet.Lead(link.attr("rel"), link.absUrl("href"), link.attr("type"))));
    page.select("link[rel=stylesheet]")
        .forEach(link -> links.add(new Sheet.Lead("stylesheet", link.absUrl("href"), "text/css")));
    return new Sheet(
        url, answer, links, page.select("form[name]").stream().map(HtmlSheets::form).toList());
  }

  private static Form form(Element form) {
    Map<String, List<Element>> controls =
        form.select("input[name], select[name], textarea[name], button[name]").stream()
            .collect(
                Collectors.groupingBy(
                    control -> control.attr("name"), LinkedHashMap::new, Collectors.toList()));
    return new Form(
        form.attr("name"),
        form.attr("name"),
        form.attr("method").equalsIgnoreCase("post") ? "POST" : "GET",
        form.absUrl("action"),
        form.hasAttr("enctype") ? form.attr("enctype") : BodyParser.FORM_ENCODED,
        controls.entrySet().stream()
            .map(named -> property(named.getKey(), named.getValue()))
            .toList());
  }

  /** Holds what a browser would send if nobody touched the controls. */
  private static Property property(String name, List<Element> controls) {
    List<String> values = new ArrayList<>();
    for (Element control : controls) {
      if (control.is("select")) {
        values.addAll(control.select("option[selected]").eachAttr("value"));
      } else if (!control.is("button, [type=checkbox], [type=radio]")
          || control.hasAttr("checked")) {
        values.add(control.val());
      }
    }
    values.removeIf(String::isEmpty);
    return new Property(name, name, Input.TEXT, false, false, values, List.of());
  }
}
