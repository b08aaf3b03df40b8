package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.ServiceIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every resource and operation that one service offers. Each service produces one as a bean.
 *
 * @param places this service's paths by name: every stored resource under its type, and what it
 *     shares
 * @param uniqueRules what to tell a caller who breaks a unique constraint, by the constraint's name
 */
public record Catalog(
    String service,
    Map<String, ResourceType<?>> resources,
    List<CollectionType<?, ?>> collections,
    List<Operation> operations,
    Map<String, String> places,
    ServiceIndex index,
    List<ProblemType> problems,
    Map<String, Supplier<FieldError>> uniqueRules,
    List<Deprecation> deprecations) {

  /**
   * Where a service gives several resources of one type in one call, for another service that
   * embeds them.
   */
  public static final String BATCH_PATH = "/_batch";

  public static Builder of(String service) {
    return new Builder(service);
  }

  /** The resources, and the collections as resources. */
  public Stream<ResourceType<?>> types() {
    return Stream.concat(
        resources.values().stream(), collections.stream().map(CollectionType::frame));
  }

  /** Collects a catalog. */
  public static final class Builder {
    private final String service;
    private final Map<String, ResourceType<?>> resources = new LinkedHashMap<>();
    private final List<CollectionType<?, ?>> collections = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final Map<String, String> places = new HashMap<>();
    private final Map<String, String> shared = new TreeMap<>();
    private final List<ServiceIndex.RootRelation> root = new ArrayList<>();
    private final List<ProblemType> problems = new ArrayList<>();
    private final Map<String, Supplier<FieldError>> uniqueRules = new HashMap<>();

    private final List<Deprecation> deprecations = new ArrayList<>();

    private Builder(String service) {
      this.service = service;
      Stream.of(ServiceIndex.PATH, ServiceIndex.DESCRIPTION_PATH, BATCH_PATH)
          .forEach(this::internal);
    }

    /** Adds a resource, which is also served as the given media types. */
    public <T> Builder resource(ResourceType<T> type, String... exports) {
      resources.put(type.name(), type);
      List<Field<?>> query = new ArrayList<>(type.query());
      if (!type.embeddable().isEmpty()) {
        query.add(CollectionType.EMBED);
      }
      return add(type, query, List.of(exports));
    }

    /** Adds a collection, which is also served as the given media types. */
    public Builder collection(CollectionType<?, ?> type, String... exports) {
      collections.add(type);
      return add(type.frame(), type.parameters(), List.of(exports));
    }

    /** Adds an endpoint that is not a resource's document or form. */
    public Builder operation(Operation operation) {
      operations.add(operation);
      return this;
    }

    /** Adds a GET for other services. */
    public Builder internal(String path) {
      return operation(Operation.internal(path));
    }

    public Builder root(Relation relation, String path, Audience audience) {
      root.add(
          new ServiceIndex.RootRelation(
              relation.name(),
              Language.ENGLISH.speak(relation::title),
              relation.meaning(),
              relation.type(),
              path,
              audience,
              Language.all().stream()
                  .collect(
                      Collectors.toMap(
                          Language::code, language -> language.speak(relation::title)))));
      return this;
    }

    /** Lets other services link to a path, under a name from {@code PlaceNames}. */
    public Builder share(String name, String path) {
      places.put(name, path);
      shared.put(name, path);
      return this;
    }

    public Builder problems(List<ProblemType> types) {
      problems.addAll(types);
      return this;
    }

    public Builder unique(String constraint, Field<?> field, Message detail) {
      uniqueRules.put(constraint, () -> new FieldError(field.name(), detail.text()));
      return this;
    }

    /** Deprecates a resource that was added before, or a link or field of it. */
    public Builder deprecate(Deprecation deprecation) {
      if (Stream.concat(
              resources.values().stream(), collections.stream().map(CollectionType::frame))
          .noneMatch(deprecation::fits)) {
        throw new IllegalArgumentException("There is no " + deprecation.name() + " to deprecate");
      }
      deprecations.add(deprecation);
      return this;
    }

    public Catalog build() {
      List<String> fixed =
          operations.stream().map(Operation::path).filter(FixedPaths::contains).distinct().toList();
      return new Catalog(
          service,
          resources,
          List.copyOf(collections),
          List.copyOf(operations),
          Map.copyOf(places),
          new ServiceIndex(service, List.copyOf(root), shared, fixed),
          List.copyOf(problems),
          Map.copyOf(uniqueRules),
          List.copyOf(deprecations));
    }

    private <T> Builder add(ResourceType<T> type, List<Field<?>> query, List<String> exports) {
      if (operations.stream().anyMatch(operation -> operation.id().equals("get-" + type.name()))) {
        throw new IllegalArgumentException("Two resources are named " + type.name());
      }
      places.put(type.name(), type.path());
      Operation.Access access = type.open() ? Operation.Access.OPEN : Operation.Access.TOKEN;
      operations.add(
          new Operation(
              "get-" + type.name(),
              "GET",
              type.path(),
              type.meaning(),
              access,
              query,
              null,
              new Operation.Answer(List.of(200), List.of(type.name()), exports)));
      type.actions().forEach(action -> operations.add(Operation.of(type, action)));
      return this;
    }
  }
}
