package dev.frontdesk.identity.accounts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.resource.ClinicField;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One role of an account. The operator's has no clinic. */
public record Membership(@Nullable UUID clinic, RoleName role) {
  static final Membership OPERATOR = new Membership(null, RoleName.OPERATOR);

  /** The roles that this caller may know of. An admin does not learn where else a person works. */
  static List<Membership> shownTo(Caller caller, Account account) {
    boolean owner = caller.is(account.id());
    List<Membership> shown = new ArrayList<>();
    if (account.operator() && caller.onlyClinic() == null && (owner || caller.operator())) {
      shown.add(OPERATOR);
    }
    new TreeMap<>(account.roles())
        .forEach(
            (clinic, role) -> {
              if (owner ? caller.reaches(clinic) : caller.administers(clinic)) {
                shown.add(
                    new Membership(clinic, role == Role.ADMIN ? RoleName.ADMIN : RoleName.STAFF));
              }
            });
    return shown;
  }

  JsonNode toJson() {
    return Json.object()
        .put("role", Values.word(role))
        .set("clinic", ClinicField.CLINIC.write(clinic));
  }
}
