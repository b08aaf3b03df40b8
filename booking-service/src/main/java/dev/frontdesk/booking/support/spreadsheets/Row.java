package dev.frontdesk.booking.support.spreadsheets;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row below the header.
 *
 * @param line where it begins in the file, counted from one
 * @param cells the cells that are not empty, by column
 * @param fault why the cells cannot be trusted
 */
public record Row(int line, int lastLine, Map<String, String> cells, @Nullable String fault) {}
