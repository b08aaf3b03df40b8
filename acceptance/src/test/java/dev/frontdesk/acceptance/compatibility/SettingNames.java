package dev.frontdesk.acceptance.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.acceptance.shipping.RealSettings;
import dev.frontdesk.launcher.RoutesFile;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The variables that the services and the commands read, and the keys of the route table. */
final class SettingNames {
  private static final Pattern OWN = Pattern.compile("FRONTDESK_[A-Z_]+");
  private static final Pattern QUARKUS = Pattern.compile("QUARKUS_[A-Z_]+");

  /** A class file has a string's length, whose first byte is zero, just before its text. */
  private static final Pattern CONSTANT =
      Pattern.compile("(?s)(?<=\\x01\\x00.)FRONTDESK_[A-Z_]+(?=[\\x00-\\x13])");

  private final SortedSet<String> facts = new TreeSet<>();

  private SettingNames() {}

  static Promises built() throws IOException {
    SettingNames names = new SettingNames();
    List<String> inManual = find(QUARKUS, Frontdesk.PROJECT.resolve("docs/settings.md"));
    for (Service service : Service.values()) {
      names.addService(service, inManual);
    }
    names.addCommands();
    names.addRouteKeys("table", "");
    names.addRouteKeys("service", "/services/booking");
    names.addRouteKeys("upstream", "/services/booking/upstreams/0");
    return new Promises(names.facts);
  }

  /** Of Quarkus's many settings, only those in the manual are promised. */
  private void addService(Service service, List<String> inManual) throws IOException {
    facts.add(service.id());
    RealSettings.own(service)
        .forEach(
            (variable, required) -> {
              facts.add(service.id() + " reads " + variable);
              if (required) {
                facts.add(service.id() + Promises.REQUIRES + variable);
              }
            });
    Set<String> ofQuarkus = RealSettings.ofQuarkus(service);
    inManual.stream()
        .filter(ofQuarkus::contains)
        .forEach(variable -> facts.add(service.id() + " reads " + variable));
  }

  private void addCommands() throws IOException {
    find(OWN, Frontdesk.PROJECT.resolve("frontdesk"))
        .forEach(variable -> facts.add("the script reads " + variable));
    for (String module : List.of("client", "launcher")) {
      try (Stream<Path> files = Files.walk(Frontdesk.PROJECT.resolve(module + "/target/classes"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          // That class names the variables that the launcher sets or holds back, and does not read.
          if (!file.endsWith("ServiceEnvironment.class")) {
            find(CONSTANT, file).forEach(variable -> facts.add(module + " reads " + variable));
          }
        }
      }
    }
  }

  /** The gateway names the keys that it knows when it refuses one that it does not. */
  private void addRouteKeys(String part, String pointer) throws IOException {
    RoutesFile routes = Frontdesk.system().routes();
    ObjectNode original = routes.read();
    ObjectNode faulty = original.deepCopy();
    String unknown = "no-key-of-a-" + part;
    ((ObjectNode) faulty.at(pointer)).put(unknown, true);
    try {
      OwnerOnlyFiles.write(routes.path(), faulty.toString());
      TestClinic.eventually(() -> assertThat(routes.gatewayReport()).contains(unknown));
      Pattern.compile("Known here: ([\\w, ]+)")
          .matcher(routes.gatewayReport())
          .results()
          .flatMap(known -> Pattern.compile(", ").splitAsStream(known.group(1)))
          .forEach(key -> facts.add("route " + part + " key " + key));
    } finally {
      routes.apply(original);
    }
  }

  private static List<String> find(Pattern pattern, Path file) throws IOException {
    return pattern
        .matcher(Files.readString(file, ISO_8859_1))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
