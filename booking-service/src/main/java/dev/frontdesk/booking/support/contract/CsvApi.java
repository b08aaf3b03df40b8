package dev.frontdesk.booking.support.contract;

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

  public static final Action<Root> IMPORT =
      Action.<Root>of(
              "import",
              Message.of("booking.csv.form.import"),
              "Adds the rows of a CSV file or an Excel workbook that are not here yet, as a task."
                  + " The file is the body, or the part named file of a multipart/form-data body.",
              Action.Style.UPLOAD,
              List.of(
                  ClinicField.CLINIC,
                  ImportOptions.DRY_RUN,
                  ImportOptions.DATE_ORDER,
                  ImportOptions.COLUMNS,
                  ImportOptions.STATUSES,
                  ImportOptions.FILL_BLANKS,
                  ImportOptions.CREATE_PATIENTS,
                  ImportOptions.PREVIEW),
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
