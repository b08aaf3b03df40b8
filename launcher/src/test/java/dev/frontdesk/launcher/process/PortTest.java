package dev.frontdesk.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PortTest {
  @TempDir Path data;
  private Port port;

  @BeforeEach
  void reserve() throws IOException {
    port = Port.any();
  }

  @AfterEach
  void release() {
    port.release();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void itIsInUseBeforeItsChildListens() throws IOException {
    try (Socket other = new Socket()) {
      assertThatThrownBy(
              () ->
                  other.bind(
                      new InetSocketAddress(InetAddress.getLoopbackAddress(), port.number())))
          .isInstanceOf(BindException.class);
    }
  }

  @Test
  void itStaysUnlessItIsTaken() throws IOException {
    int first = port.number();
    listen().close();
    port.secure();
    assertThat(port.number()).isEqualTo(first);

    try (ServerSocket other = listen()) {
      port.secure();
      assertThat(port.number()).isNotEqualTo(other.getLocalPort());
    }
  }

  @Test
  void oneThatWasChosenOrAnnouncedNeverMoves() throws IOException {
    port.fix();
    try (ServerSocket other = listen()) {
      assertThatThrownBy(port::secure).isInstanceOf(BindException.class);
      assertThatThrownBy(Port.of(Ports.LOOPBACK, other.getLocalPort())::secure)
          .isInstanceOf(BindException.class);
    }
  }

  @Test
  void aChildThatLosesItsPortTriesAgain() throws IOException {
    Path listening = data.resolve("listening");
    AtomicInteger starts = new AtomicInteger();
    ChildProcesses children = new ChildProcesses(data);
    ChildProcess child =
        children.add(
            "child",
            new ChildProcess.Recipe() {
              @Override
              public ProcessBuilder prepare() {
                return starts.incrementAndGet() < 3
                    ? losesItsPort()
                    : new ProcessBuilder("sh", "-c", "touch \"$0\"; read _", listening.toString());
              }

              @Override
              public boolean isReady() {
                return Files.exists(listening);
              }
            });
    try {
      child.start();
      assertThat(starts).hasValue(3);
    } finally {
      children.stopAll(List.of());
    }
  }

  @Test
  void aChildThatAlwaysLosesItsPortGivesUp() throws IOException {
    ChildProcess child =
        new ChildProcesses(data)
            .add(
                "child",
                new ChildProcess.Recipe() {
                  @Override
                  public ProcessBuilder prepare() {
                    return losesItsPort();
                  }

                  @Override
                  public boolean isReady() {
                    return false;
                  }
                });

    assertThatThrownBy(child::start).hasMessageContaining("Address already in use");
  }

  private static ProcessBuilder losesItsPort() {
    return new ProcessBuilder("sh", "-c", "echo Address already in use; exit 1");
  }

  private ServerSocket listen() throws IOException {
    return new ServerSocket(port.number(), 1, InetAddress.getLoopbackAddress());
  }
}
