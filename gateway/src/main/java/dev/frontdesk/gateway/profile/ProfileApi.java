package dev.frontdesk.gateway.profile;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;

/** The resource types of the API's vocabulary. */
public final class ProfileApi {
  public static final String PATH = "/profile";
  public static final Relation RELATION =
      new Relation(
          "profile",
          Message.of("gateway.profile.link.profile"),
          "Every resource, relation, form, field and problem code, with its meaning.");

  public static final String RESOURCE_PATH = PATH + "/{name}";
  static final String PROBLEM_PATH = FixedPaths.PROBLEMS + "{code}";

  private static final ValueType<String> TEXT = Values.text(2000);
  private static final ValueType<JsonNode> ENTRIES =
      Values.written(
          Json.object().put("type", "array").set("items", Json.object().put("type", "object")),
          entries -> entries);
  private static final Field<String> MEANING =
      Field.required(
          "meaning", Message.of("gateway.profile.field.meaning"), TEXT, "What it means.");

  public static final ResourceType<Vocabulary.Term> RESOURCE =
      ResourceType.of(
              "resource-description",
              Vocabulary.Term.class,
              RESOURCE_PATH,
              "What the documents of one kind of resource can hold.")
          .titled(Vocabulary.Term::name)
          .field(
              Field.required(
                  "name",
                  Message.of("gateway.profile.field.name"),
                  TEXT,
                  "The resource's name, which is also its type in JSON:API."),
              Vocabulary.Term::name)
          .field(MEANING, term -> term.json().path("meaning").asText())
          .field(
              Field.required(
                  "fields",
                  Message.of("gateway.profile.field.fields"),
                  ENTRIES,
                  "Its fields, each with a name, a meaning and the JSON Schema of its value."),
              term -> term.json().get("fields"))
          .field(
              Field.required(
                  "query",
                  Message.of("gateway.profile.field.query"),
                  ENTRIES,
                  "The parameters that its GET takes."),
              term -> term.json().get("query"))
          .field(
              Field.required(
                  "relations",
                  Message.of("gateway.profile.field.relations"),
                  ENTRIES,
                  "Its links, each with a name and a meaning."),
              term -> term.json().get("relations"))
          .field(
              Field.required(
                  "forms",
                  Message.of("gateway.profile.field.forms"),
                  ENTRIES,
                  "Its forms, each with a name, a method, a meaning and fields."),
              term -> term.json().get("forms"))
          .field(
              Field.required(
                  "deprecations",
                  Message.of("gateway.profile.field.deprecations"),
                  ENTRIES,
                  "What of it is deprecated, each with a kind, a name, since, any sunset, and"
                      + " advice."),
              term -> term.json().get("deprecations"))
          .link(Relation.UP, (view, term) -> view.urls().local(PATH))
          .openToAnyone();

  public static final ResourceType<Vocabulary.Term> PROBLEM =
      ResourceType.of(
              "problem-description",
              Vocabulary.Term.class,
              PROBLEM_PATH,
              "Explains one kind of refusal. A problem's type is the URL of this.")
          .titled(term -> term.json().path("title").asText())
          .field(
              Field.required(
                  "code",
                  Message.of("gateway.profile.field.code"),
                  TEXT,
                  "The code, which never changes."),
              Vocabulary.Term::name)
          .field(
              Field.required(
                  "status",
                  Message.of("gateway.profile.field.status"),
                  Values.number(400, 599),
                  "The HTTP status that it comes with."),
              term -> term.json().path("status").asInt())
          .field(
              Field.required(
                  "title",
                  Message.of("gateway.profile.field.title"),
                  TEXT,
                  "A few words for people."),
              term -> term.json().path("title").asText())
          .field(MEANING, term -> term.json().path("meaning").asText())
          .link(Relation.UP, (view, term) -> view.urls().local(PATH))
          .openToAnyone();

  public static final ResourceType<Vocabulary> PROFILE =
      ResourceType.of(
              "profile",
              Vocabulary.class,
              PATH,
              "The vocabulary, generated from the definitions that serve the API.")
          .titled(vocabulary -> Messages.get("gateway.profile.title.vocabulary"))
          .contains(
              new Relation(
                  "resources",
                  Message.of("gateway.profile.link.resources"),
                  "Every kind of resource."),
              RESOURCE,
              (view, vocabulary) -> vocabulary.resources())
          .contains(
              new Relation(
                  "problems",
                  Message.of("gateway.profile.link.problems"),
                  "Every kind of refusal."),
              PROBLEM,
              (view, vocabulary) -> vocabulary.problems())
          .openToAnyone();

  private ProfileApi() {}
}
