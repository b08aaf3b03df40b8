package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.schedule.availability.SlotObstacle;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.resource.Located;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One turn of a conversation, as it is shown.
 *
 * @param path where a GET shows this step again
 * @param target where its form goes
 * @param laterPath where later times are
 * @param message why there is nothing to choose from
 * @param obstacle why the earliest time that was asked for is not offered
 * @param moving the path of the booking that it moves, if it makes none
 */
public record ConversationStep(
    String title,
    String path,
    String target,
    List<Property> properties,
    @Nullable ZoneId zone,
    @Nullable String laterPath,
    @Nullable Message message,
    @Nullable LocalDate bookingOpens,
    @Nullable SlotObstacle obstacle,
    @Nullable String moving)
    implements Located {}
