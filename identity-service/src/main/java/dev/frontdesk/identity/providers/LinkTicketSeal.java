package dev.frontdesk.identity.providers;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/** Puts a ticket into a URL, and takes it out again. */
@Singleton
public final class LinkTicketSeal {
  private final Seal seal;
  private final Clock clock;

  LinkTicketSeal(KitConfig config, Clock clock) {
    this.seal = new Seal(config.secret(), "linking a provider");
    this.clock = clock;
  }

  /** On the gateway's origin, where the provider will send the browser back to. */
  public String url(Urls urls, LinkTicket ticket) {
    return urls.onGateway().local(LinkTicket.PATH.replace("{token}", seal.sign(ticket.write())));
  }

  public Optional<LinkTicket> open(String token) {
    return seal.verify(token)
        .map(LinkTicket::read)
        .filter(ticket -> clock.instant().isBefore(ticket.expiresAt()));
  }
}
