package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.caller.Caller;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Builds a resource type. The last call must say who may see the resource, so that none is public
 * by oversight.
 */
public final class ResourceBuilder<T> {
  private final String name;
  private final Class<T> subject;
  private final String path;
  private final String meaning;
  private final List<Field<?>> query = new ArrayList<>();
  private final List<ResourceTypeParts.Attribute<T, ?>> attributes = new ArrayList<>();
  private final List<ResourceTypeParts.LinkDefinition<T>> pointers = new ArrayList<>();
  private final List<ResourceTypeParts.Contents<T>> contents = new ArrayList<>();
  private final List<Action<T>> actions = new ArrayList<>();
  private final List<Field<?>> shownOnce = new ArrayList<>();
  private final List<ResourceTypeParts.Offer> offers = new ArrayList<>();
  private Function<T, String> title;

  ResourceBuilder(String name, Class<T> subject, String path, String meaning) {
    this.name = name;
    this.subject = subject;
    this.path = path;
    this.meaning = meaning;
    this.title = one -> Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' ');
  }

  public ResourceBuilder<T> titled(Function<T, String> getter) {
    title = getter;
    return this;
  }

  public ResourceBuilder<T> titled(Message text) {
    return titled(one -> text.text());
  }

  public ResourceBuilder<T> query(Field<?>... parameters) {
    query.addAll(List.of(parameters));
    return this;
  }

  public <V> ResourceBuilder<T> field(Field<V> field, ResourceTypeParts.Getter<T, V> getter) {
    return fieldFor(field, (view, one) -> getter.get(one));
  }

  /** A field whose value depends on who is looking, or when. */
  public <V> ResourceBuilder<T> fieldFor(
      Field<V> field, ResourceTypeParts.ViewGetter<T, V> getter) {
    attributes.add(new ResourceTypeParts.Attribute<>(field, getter));
    return this;
  }

  /** A field that only the answer to a write holds, such as a secret. */
  public ResourceBuilder<T> shownOnce(Field<?> field) {
    shownOnce.add(field);
    return this;
  }

  /** A form that the endpoint adds itself, because its target is not below this resource. */
  public ResourceBuilder<T> offers(String form, String purpose, List<Field<?>> fields) {
    offers.add(new ResourceTypeParts.Offer(form, purpose, fields));
    return this;
  }

  /** The three fields of a person's name. */
  public ResourceBuilder<T> names(Function<T, PersonName> getter) {
    return field(PersonName.NAME, one -> getter.apply(one).name())
        .field(PersonName.FIRST_NAME, one -> getter.apply(one).firstName())
        .field(PersonName.LAST_NAME, one -> getter.apply(one).lastName());
  }

  /** A link, left out where the getter gives no URL. */
  public ResourceBuilder<T> link(Relation relation, ResourceTypeParts.ViewGetter<T, String> href) {
    return link(relation, (view, one) -> Verdict.ALLOWED, href);
  }

  /** A link that a rule offers or withholds, as it does a form. */
  public ResourceBuilder<T> link(
      Relation relation, Rule<T> rule, ResourceTypeParts.ViewGetter<T, String> href) {
    pointers.add(
        new ResourceTypeParts.LinkDefinition<>(
            relation,
            null,
            rule,
            (view, one) -> {
              String url = href.get(view, one);
              return url == null ? null : relation.to(url);
            }));
    return this;
  }

  /** A link to a named place, in this service or another, filled with an id. */
  public ResourceBuilder<T> linkToPlace(
      Relation relation, String place, ResourceTypeParts.ViewGetter<T, UUID> id) {
    return link(
        relation,
        (view, one) ->
            Optional.ofNullable(id.get(view, one))
                .flatMap(key -> view.urls().place(place, key))
                .orElse(null));
  }

  /** A link to one stored resource, in this service or another, which callers can then embed. */
  public ResourceBuilder<T> linkTo(
      Relation relation, String type, ResourceTypeParts.Getter<T, UUID> id) {
    pointers.add(
        new ResourceTypeParts.LinkDefinition<>(
            relation,
            type,
            (view, one) -> Verdict.ALLOWED,
            (view, one) -> {
              UUID key = id.get(one);
              return key == null
                  ? null
                  : view.urls()
                      .place(type, key)
                      .map(
                          url ->
                              new Link(
                                  url,
                                  relation.title(),
                                  null,
                                  new Link.Identity(type, key.toString())))
                      .orElse(null);
            }));
    return this;
  }

  public <E> ResourceBuilder<T> contains(
      Relation relation, ResourceType<E> type, BiFunction<Viewpoint, T, List<E>> parts) {
    contents.add(
        new ResourceTypeParts.Contents<>(
            relation,
            type.name(),
            (view, one) ->
                parts.apply(view, one).stream().map(part -> type.present(view, part)).toList()));
    return this;
  }

  public ResourceBuilder<T> action(Action<T> action) {
    actions.add(action);
    return this;
  }

  public ResourceType<T> openToAnyone() {
    return build(true, (caller, one) -> true);
  }

  /**
   * Anyone without a token is asked to sign in. To others who fail the test, the resource does not
   * exist.
   */
  public ResourceType<T> visibleTo(BiPredicate<Caller, T> test) {
    return build(false, test);
  }

  private ResourceType<T> build(boolean open, BiPredicate<Caller, T> visible) {
    return new ResourceType<>(
        name,
        subject,
        path,
        meaning,
        open,
        visible,
        title,
        List.copyOf(query),
        List.copyOf(attributes),
        List.copyOf(pointers),
        List.copyOf(contents),
        List.copyOf(actions),
        List.copyOf(shownOnce),
        List.copyOf(offers));
  }
}
