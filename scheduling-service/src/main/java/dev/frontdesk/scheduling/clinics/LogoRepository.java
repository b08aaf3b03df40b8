package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;

/** The table {@code clinic_logo}, which keeps the images apart from the clinics' rows. */
@Singleton
final class LogoRepository {
  private final Sql sql;

  LogoRepository(Sql sql) {
    this.sql = sql;
  }

  /** What the reader makes of the logo's media type and content. */
  <T> Optional<T> find(UUID clinic, BiFunction<String, byte[], T> reader) {
    return sql.first(
        "select media_type, content from clinic_logo where clinic_id = ?",
        row -> reader.apply(row.getString(1), row.getBytes(2)),
        clinic);
  }

  void store(UUID clinic, String mediaType, byte[] image) {
    remove(clinic);
    sql.change(
        "insert into clinic_logo (clinic_id, media_type, content) values (?, ?, ?)",
        clinic,
        mediaType,
        image);
  }

  void remove(UUID clinic) {
    sql.change("delete from clinic_logo where clinic_id = ?", clinic);
  }
}
