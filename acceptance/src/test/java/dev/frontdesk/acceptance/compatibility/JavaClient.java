package dev.frontdesk.acceptance.compatibility;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.hypermedia.Document;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** All that a program can call, read, extend or implement in the Java client. */
final class JavaClient {
  private static final Set<String> PACKAGES =
      Set.of(FrontdeskClient.class.getPackageName(), Document.class.getPackageName());

  private final SortedSet<String> facts = new TreeSet<>();

  private JavaClient() {}

  static Promises built() {
    return of(
        new ClassFileImporter()
            .importPackages(PACKAGES).stream()
                .filter(type -> PACKAGES.contains(type.getPackageName()))
                .<Class<?>>map(JavaClass::reflect)
                .filter(JavaClient::isVisible)
                .toList());
  }

  static Promises of(Collection<Class<?>> types) {
    JavaClient client = new JavaClient();
    types.forEach(client::addType);
    return new Promises(client.facts);
  }

  private static boolean isVisible(Class<?> type) {
    return isOpen(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isOpen(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }

  private void addType(Class<?> type) {
    String name = type.getName();
    facts.add(name);
    facts.add(
        name
            + " is "
            + (type.isInterface() ? "an interface" : "a class")
            + variables(type.getTypeParameters()));
    lineage(type)
        .flatMap(JavaClient::parents)
        .filter(parent -> !(parent instanceof Class<?> plain) || isVisible(plain))
        .map(Type::getTypeName)
        .filter(parent -> !parent.equals(Object.class.getName()))
        .forEach(parent -> facts.add(name + " extends " + parent));
    List<Constructor<?>> constructors = members(Stream.of(type), Class::getDeclaredConstructors);
    boolean extendable =
        !isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface() || !constructors.isEmpty());
    if (extendable) {
      facts.add(name + " can be extended");
    }
    if (!isAbstract(type.getModifiers()) && !constructors.isEmpty()) {
      facts.add(name + " can be instantiated");
    }
    constructors.forEach(each -> addMember(name + " constructor" + signature(each), each));
    members(lineage(type), Class::getDeclaredFields).forEach(field -> addField(name, field));
    addMethods(type, extendable);
  }

  private void addMethods(Class<?> type, boolean extendable) {
    Set<String> seen = new TreeSet<>();
    List<String> duties = new ArrayList<>();
    for (Method method : members(lineage(type), Class::getDeclaredMethods)) {
      int modifiers = method.getModifiers();
      if (isObjects(method) || !seen.add(method.getName() + List.of(method.getParameterTypes()))) {
        continue;
      }
      String described =
          "%smethod %s%s: %s"
              .formatted(
                  isStatic(modifiers) ? "static " : "",
                  method.getName(),
                  signature(method),
                  method.getGenericReturnType().getTypeName());
      addMember(type.getName() + " " + described, method);
      if (extendable && isAbstract(modifiers)) {
        duties.add(described);
      }
      if (extendable && !isFinal(modifiers) && !isStatic(modifiers)) {
        facts.add(type.getName() + " " + described + " can be overridden");
      }
    }
    // Those that come from the JDK's types, such as close() with AutoCloseable.
    Stream.of(type.getMethods())
        .filter(method -> extendable && isAbstract(method.getModifiers()))
        .filter(method -> !isOurs(method.getDeclaringClass()))
        .forEach(method -> duties.add("method " + method.getName() + signature(method)));
    duties.forEach(duty -> facts.add(type.getName() + Promises.REQUIRES + duty));
    if (type.isInterface() && duties.size() == 1) {
      facts.add(type.getName() + " can be a lambda for " + duties.get(0));
    }
  }

  private void addField(String owner, Field field) {
    int modifiers = field.getModifiers();
    String name =
        "%s %sfield %s: %s"
            .formatted(
                owner,
                isStatic(modifiers) ? "static " : "",
                field.getName(),
                field.getGenericType().getTypeName());
    addMember(name, field);
    if (!isFinal(modifiers)) {
      facts.add(name + " can be assigned");
    } else if (isStatic(modifiers)
        && (field.getType().isPrimitive() || field.getType() == String.class)) {
      // A compiler copies a constant into the program that uses it.
      facts.add(name + " = " + valueOf(field));
    }
  }

  private static Object valueOf(Field constant) {
    try {
      constant.setAccessible(true);
      return constant.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A protected member may become public, so a public one is two facts. */
  private void addMember(String name, Member member) {
    facts.add(name);
    if (isPublic(member.getModifiers())) {
      facts.add(name + " is public");
    }
  }

  private static String signature(Executable code) {
    List<Type> checked =
        Stream.of(code.getExceptionTypes())
            .filter(type -> !RuntimeException.class.isAssignableFrom(type))
            .map(Type.class::cast)
            .toList();
    return variables(code.getTypeParameters())
        + "("
        + names(List.of(code.getGenericParameterTypes()))
        + (code.isVarArgs() ? "...)" : ")")
        + (checked.isEmpty() ? "" : " throws " + names(checked));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(each -> "<" + each.getName() + " extends " + names(List.of(each.getBounds())) + ">")
        .collect(joining());
  }

  private static String names(List<Type> types) {
    return types.stream().map(Type::getTypeName).collect(joining(", "));
  }

  private static <M extends Member> List<M> members(
      Stream<Class<?>> types, Function<Class<?>, M[]> declared) {
    return types
        .flatMap(type -> Stream.of(declared.apply(type)))
        .filter(member -> isOpen(member.getModifiers()) && !member.isSynthetic())
        .toList();
  }

  /** The type, and then those of Frontdesk's that it inherits from, so a member may move up. */
  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .filter(JavaClient::isOurs)
            .flatMap(JavaClient::lineage));
  }

  private static Stream<Type> parents(Class<?> type) {
    return Stream.concat(
            Stream.of(type.getGenericInterfaces()), Stream.of(type.getGenericSuperclass()))
        .filter(Objects::nonNull);
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.frontdesk.");
  }

  private static boolean isObjects(Method method) {
    return method.getParameterCount() == 0
        ? Set.of("toString", "hashCode").contains(method.getName())
        : method.getName().equals("equals");
  }
}
