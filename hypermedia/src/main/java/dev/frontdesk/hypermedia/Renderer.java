package dev.frontdesk.hypermedia;

/** Writes the model in one media type. */
public interface Renderer {
  byte[] render(Document document);

  /** Writes a refusal whose kind is explained at {@code typeUrl}. */
  byte[] render(Problem problem, String typeUrl);
}
