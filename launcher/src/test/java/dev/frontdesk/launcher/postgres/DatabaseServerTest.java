package dev.frontdesk.launcher.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseServerTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "postgresql://me:p%40s+s@my_db.invalid:5433/main?sslmode=require",
        "jdbc:postgresql://my_db.invalid:5433/main?user=me&sslmode=require&password=p%40s%2Bs"
      })
  void bothSpellingsOfAUrlMeanTheSame(String url) {
    assertThat(DatabaseServer.at(url).admin())
        .isEqualTo(
            new Database(
                "jdbc:postgresql://my_db.invalid:5433/main?sslmode=require", "me", "p@s+s"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mysql://me:hunter2@db.invalid",
        "postgresql://me:hunter2%@db.invalid",
        "postgresql://db.invalid?password=hunter2",
        "hunter2"
      })
  void aBadUrlIsRefusedAndNotRepeated(String url) {
    assertThatThrownBy(() -> DatabaseServer.at(url))
        .hasMessageStartingWith("--database-url")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void ofSeveralHostsThePrimaryIsUsed() {
    assertThat(
            DatabaseServer.at("postgresql://me:a,b@one.invalid:5432,two.invalid:5433/main")
                .admin()
                .jdbcUrl())
        .isEqualTo(
            "jdbc:postgresql://one.invalid:5432,two.invalid:5433/main?targetServerType=primary");
  }
}
