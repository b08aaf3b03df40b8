package dev.frontdesk.acceptance.web;

import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.QuickStart;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.Settings;
import dev.frontdesk.launcher.demo.BusyDemo;
import dev.frontdesk.launcher.demo.Demo;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Reception's tasks in Chromium, in the busy demo behind two gateways. The tasks are in {@code
 * desk.test.js}. It is not tagged standalone, because all tests that use Node share one
 * installation.
 */
@Tag("interop")
class BusyDeskTest {
  @Test
  void receptionGetsItsWorkDoneWithinItsClicks() throws IOException, InterruptedException {
    Settings settings =
        new Settings(Frontdesk.PROJECT, Frontdesk.newFolder("busy"))
            .port(0)
            .busyDemo(true)
            .replicas(Service.GATEWAY, 2);
    QuickStart.VARIABLES.forEach(settings::variable);
    HttpServer restarts =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    try (RunningSystem system = RunningSystem.start(settings)) {
      Replica second = system.replicas(Service.GATEWAY).get(1);
      restarts.createContext(
          "/",
          exchange -> {
            try (exchange) {
              second.process().restart();
              exchange.sendResponseHeaders(204, -1);
            }
          });
      restarts.start();

      NodeTests.run(
          "desk.test.js",
          Map.of(
              "FRONTDESK_URL", system.url().toString(),
              "DAY", lastFullDay(system),
              "SECOND_GATEWAY_PORT", Integer.toString(second.url().getPort()),
              "RESTART_URL", "http://127.0.0.1:" + restarts.getAddress().getPort() + "/"));
    } finally {
      restarts.stop(0);
    }
  }

  /** Tomorrow, or today if midnight has passed since the demo was entered. */
  private static String lastFullDay(RunningSystem system) {
    Resource clinic =
        FrontdeskClient.at(system.url())
            .signIn(BusyDemo.RECEPTION, Demo.PASSWORD)
            .home()
            .follow("clinics")
            .items()
            .filter(each -> each.hasLink("diary"))
            .findFirst()
            .orElseThrow();
    LocalDate today = LocalDate.parse(clinic.follow("diary").text("from"));
    return (clinic.follow("diary", Map.of("from", today.plusDays(1))).embedded("visits").size()
                >= 12 * 20
            ? today.plusDays(1)
            : today)
        .toString();
  }
}
