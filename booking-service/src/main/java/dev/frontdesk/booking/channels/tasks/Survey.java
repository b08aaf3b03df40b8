package dev.frontdesk.booking.channels.tasks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a first reading of a whole file found.
 *
 * @param charset absent for a workbook
 * @param columns the field of each heading, or none if the row might not be a header
 * @param samples what a preview shows of the file, as {@link PreviewApi} describes it
 */
public record Survey(
    int rows,
    @Nullable Charset charset,
    Map<String, String> columns,
    List<ImportFault> warnings,
    ObjectNode samples) {}
