package dev.frontdesk.kit.resource;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.Urls;
import java.time.Instant;

/**
 * Who is looking, when, and where things are: all that rules and documents may depend on, beside
 * the resource itself.
 */
public record Viewpoint(Caller caller, Instant now, Urls urls) {}
