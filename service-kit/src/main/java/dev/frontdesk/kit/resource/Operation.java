package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One method on one path. A service answers only the operations in its catalog, so the catalog
 * cannot miss one.
 *
 * @param id unique in the whole API
 * @param body the fields of the request body, if it has one
 * @param answer what it gives when it succeeds
 */
public record Operation(
    String id,
    String method,
    String path,
    String meaning,
    Access access,
    List<Field<?>> query,
    @Nullable Body body,
    Answer answer) {
  public static final String CSV = "text/csv";

  /** What a form calls an image. Its kind is told from its content. */
  public static final String IMAGE = "application/octet-stream";

  public static final int MAX_IMAGE_BYTES = 512 << 10;
  public static final int MAX_BODY_BYTES = 1 << 20;
  public static final int MAX_UPLOAD_BYTES = 20 << 20;

  /** Who can call an operation. */
  public enum Access {
    /** Works without a token. */
    OPEN,
    /** Needs a token. */
    TOKEN,
    /** Between services; not part of the public contract. */
    INTERNAL
  }

  /**
   * A request body.
   *
   * @param partial whether required fields may be left out, as in an update
   */
  public record Body(List<String> mediaTypes, List<Field<?>> fields, boolean partial) {
    public static Body form(List<Field<?>> fields, boolean partial) {
      return new Body(List.of(Form.JSON, BodyParser.FORM_ENCODED), fields, partial);
    }
  }

  /**
   * A successful answer.
   *
   * @param types the resource types that it may be a document of
   * @param mediaTypes what it is served as, beside the document formats
   * @param members what it holds, if it is plain JSON
   * @param refusalMembers what a refusal holds, where a standard asks for plain JSON and not a
   *     problem
   */
  public record Answer(
      List<Integer> statuses,
      List<String> types,
      List<String> mediaTypes,
      List<Field<?>> members,
      List<Field<?>> refusalMembers) {
    public Answer(List<Integer> statuses, List<String> types, List<String> mediaTypes) {
      this(statuses, types, mediaTypes, List.of(), List.of());
    }

    public static Answer json(List<Field<?>> members, List<Field<?>> refusalMembers) {
      return new Answer(List.of(200), List.of(), List.of(Form.JSON), members, refusalMembers);
    }

    public static Answer document(int status, String type) {
      return new Answer(List.of(status), List.of(type), List.of());
    }

    public static Answer raw(int status, String mediaType) {
      return new Answer(List.of(status), List.of(), List.of(mediaType));
    }
  }

  /** A GET whose answer is not a document. */
  public static Operation get(
      String id, String path, Access access, String mediaType, String meaning) {
    return new Operation(
        id, "GET", path, meaning, access, List.of(), null, Answer.raw(200, mediaType));
  }

  static Operation internal(String path) {
    return get(path, path, Access.INTERNAL, Form.JSON, "For other services.");
  }

  static <T> Operation of(ResourceType<T> owner, Action<T> action) {
    List<String> types = action.yields().isEmpty() ? List.of(owner.name()) : action.yields();
    List<Field<?>> fields = new ArrayList<>(action.fields());
    if (action.checksVersion() && owner.identified()) {
      fields.add(Action.VERSION);
    }
    List<Integer> statuses =
        switch (action.style()) {
          case UPDATE, CHANGE, IMAGE -> List.of(200);
          case CREATE, ADD -> action.findsEqual() ? List.of(200, 201) : List.of(201);
          case UPLOAD -> List.of(202);
          case STEP -> List.of(200, 201, 202);
        };
    boolean upload = !action.contentType().equals(Form.JSON);
    Body body =
        upload
            ? new Body(List.of(action.contentType()), List.of(), false)
            : Body.form(
                fields,
                action.style() == Action.Style.UPDATE || action.style() == Action.Style.STEP);
    return new Operation(
        idOf(owner, action),
        action.method(),
        action.pathFrom(owner.path()),
        action.meaning(),
        owner.open() && (action.style() == Action.Style.STEP || owner.path().contains("{token}"))
            ? Access.OPEN
            : Access.TOKEN,
        upload ? fields : List.of(),
        body,
        new Answer(statuses, types, List.of()));
  }

  public static <T> String idOf(ResourceType<T> owner, Action<T> action) {
    return action.name() + "-" + owner.name();
  }

  public boolean takesFile() {
    return takesImage() || (body != null && body.mediaTypes().contains(CSV));
  }

  public boolean takesImage() {
    return body != null && body.mediaTypes().contains(IMAGE);
  }
}
