package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.support.exports.CsvTable;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;

/**
 * The bookings as a file. It begins with the columns that an import reads; a patient or doctor
 * without a reference goes by id.
 */
final class BookingCsvColumns {
  static final CsvTable<Booking> TABLE =
      withOtherDetails(
              CsvTable.of(BookingApi.ALL)
                  .column(
                      "patient",
                      booking ->
                          requireNonNullElse(
                              booking.patient().details().reference(),
                              booking.patient().id().toString()))
                  .column(
                      "doctor",
                      booking ->
                          requireNonNullElse(
                              booking.doctor().reference(), booking.doctor().id().toString()))
                  .column("start", booking -> Times.print(booking.start(), booking.clinic().zone()))
                  .column("visitType", booking -> booking.visitType().name())
                  .column("minutes", booking -> booking.visit().minutes())
                  .column("reason", booking -> booking.details().reason())
                  .columnFor("status", (view, booking) -> Values.word(booking.status(view.now())))
                  .column(
                      "end", booking -> Times.print(booking.time().end(), booking.clinic().zone()))
                  .column("patientName", booking -> booking.patient().name())
                  .column("doctorName", booking -> booking.doctor().name())
                  .column("needsAttention", Booking::needsAttention)
                  .column("id", Booking::id)
                  .column("clinic", Booking::clinicId))
          .column("roomNames", booking -> String.join("; ", booking.roomNames()))
          .column(
              "series", booking -> booking.series() == null ? null : booking.series().seriesId())
          .column("group", booking -> booking.sharing().groupId())
          .column("squeezedIn", booking -> booking.sharing().squeezedIn());

  private BookingCsvColumns() {}

  /**
   * These follow the released columns, so that a program which reads columns by position is not
   * disturbed.
   */
  private static CsvTable<Booking> withOtherDetails(CsvTable<Booking> released) {
    CsvTable<Booking> table = released;
    for (BookingDetails.Detail<?> detail : BookingDetails.ALL) {
      if (!detail.field().equals(BookingDetails.REASON)) {
        table =
            table.column(
                detail.field().name(),
                booking ->
                    String.join(
                        ",", detail.field().property(detail.write(booking.details())).values()));
      }
    }
    return table;
  }
}
