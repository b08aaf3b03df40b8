package dev.frontdesk.booking.support.contract;

import dev.frontdesk.booking.support.spreadsheets.DateOrder;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import java.util.List;

/** What the collections that can be imported and exported have in common. */
public final class CsvApi {
  public static final Field<Boolean> DRY_RUN =
      Field.optional(
              "dryRun",
              Message.of("booking.csv.field.dryRun"),
              Values.flag(),
              "Reports what an import would do, and changes nothing.")
          .byDefault(false);

  public static final Field<DateOrder> DATE_ORDER =
      Field.optional(
          "dateOrder",
          Message.of("booking.csv.field.dateOrder"),
          Values.choice(
              List.of(DateOrder.values()),
              order ->
                  new Option(
                      order == DateOrder.DMY
                          ? Messages.get("booking.csv.day-month-year")
                          : Messages.get("booking.csv.month-day-year"),
                      Values.word(order))),
          "How to read a date such as 03/04/2027. Needed only if no date in the file settles it.");

  public static final Action<Root> IMPORT =
      Action.<Root>of(
              "import",
              Message.of("booking.csv.form.import"),
              "Adds the rows of a CSV file that are not here yet, as a task. The file is the body,"
                  + " or the part named file of a multipart/form-data body.",
              Action.Style.UPLOAD,
              List.of(ClinicField.CLINIC, DRY_RUN, DATE_ORDER),
              (view, root) ->
                  Verdict.right(
                      view.caller().worksSomewhere(), Messages.get("booking.csv.staff-only")))
          .fittedBy((view, root, draft) -> ClinicField.fit(view.caller(), draft))
          .yielding("task");

  public static final Relation EXPORT =
      new Relation(
          "export",
          Message.of("booking.csv.link.export"),
          "All pages of this list, with its search, as one file.",
          Operation.CSV);

  /**
   * Where a collection is a file whatever the Accept header says, since a browser cannot set that.
   */
  public static final String EXPORT_PATH = "/export";

  private CsvApi() {}

  public static Operation exportOf(CollectionType<?, ?> collection) {
    ResourceType<?> frame = collection.frame();
    return new Operation(
        "export-" + frame.name(),
        "GET",
        frame.path() + EXPORT_PATH,
        EXPORT.meaning(),
        Operation.Access.TOKEN,
        frame.query(),
        null,
        Operation.Answer.raw(200, Operation.CSV));
  }
}
