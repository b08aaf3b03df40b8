package dev.frontdesk.booking.records.patients;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Where an account's holder can be reached. */
public interface AccountAddresses {
  /** The account's address, if it is verified. Throws if that cannot be found out now. */
  Optional<String> verified(UUID account);

  /** The addresses of a clinic's admins. Throws if they cannot be found out now. */
  List<String> ofAdmins(UUID clinic);
}
